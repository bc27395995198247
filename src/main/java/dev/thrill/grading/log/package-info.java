/**
 * The run log: every run of one grading, and the requests for more.
 * It is all that passes between measuring and deciding.
 */
package dev.thrill.grading.log;
