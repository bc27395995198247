/** Runs a student's program on an input of their own, which is called a trial. */
package dev.thrill.submission.custominput;
