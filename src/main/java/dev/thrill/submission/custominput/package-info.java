/**
 * Runs a student's program on an input of their own, which is called a trial.
 * A trial is not graded, and is not an attempt.
 */
package dev.thrill.submission.custominput;
