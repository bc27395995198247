package dev.thrill.grading;

import dev.thrill.language.Work;
import dev.thrill.sandbox.Outcome;
import org.jspecify.annotations.Nullable;

/** One run of a program on one question, checked. */
record Run(
        Question question,
        Outcome outcome,
        @Nullable Fault fault,
        @Nullable Work work) {

    boolean passed() {
        return fault == null;
    }

    /** Whether it was wrong or crashed, as opposed to running out of something. */
    boolean failed() {
        return fault != null && !fault.exhausted();
    }

    boolean endedAs(Verdict verdict) {
        return fault != null && fault.verdict() == verdict;
    }

    long n() {
        return question.n();
    }

    /** Wall time, less any time that it clearly spent waiting for a core. */
    double seconds() {
        return Math.min(outcome.wallSeconds(), outcome.cpuSeconds());
    }
}
