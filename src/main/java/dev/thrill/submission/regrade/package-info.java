/**
 * Grades submissions again, as after a change to their problem.
 * Nothing changes until staff have seen the preview and applied it.
 */
package dev.thrill.submission.regrade;
