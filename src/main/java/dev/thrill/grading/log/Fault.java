package dev.thrill.grading.log;

import dev.thrill.grading.Verdict;

/**
 * What went wrong in one run.
 *
 * @param exhausted whether it only ran out of time, memory or threads, which is no failure in a sweep
 */
public record Fault(Verdict verdict, String words, boolean exhausted) {}
