/**
 * Takes submissions from the queue and has {@code grading} grade them.
 * A worker takes none while it cannot confine programs.
 */
package dev.thrill.submission.worker;
