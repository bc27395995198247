/** Takes submissions from the queue and has {@code grading} grade them. */
package dev.thrill.submission.worker;
