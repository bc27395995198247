/**
 * Decides from a run log: its answer is a report, or the next runs that it needs.
 * It starts no process and reads no clock.
 */
package dev.thrill.grading.decide;
