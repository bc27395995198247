/** Decides from a run log, starting no process: its answer is a report, or the next runs that it needs. */
package dev.thrill.grading.decide;
