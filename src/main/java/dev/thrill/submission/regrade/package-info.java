/** Grades submissions again, as after a change to their problem. */
package dev.thrill.submission.regrade;
