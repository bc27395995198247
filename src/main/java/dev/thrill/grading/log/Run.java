package dev.thrill.grading.log;

import dev.thrill.grading.Shortfall;
import dev.thrill.grading.Verdict;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.Tuning;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program, with its answer checked.
 *
 * @param used null if the run could not be made: its input could not be drawn, or this worker cannot count it
 * @param shortfall what its author may be told of the fault
 */
public record Run(
        Request request,
        @Nullable Usage used,
        @Nullable Fault fault,
        @Nullable Shortfall shortfall,
        @Nullable Counts counts) {
    /**
     * What was seen from outside.
     *
     * @param wanted the peak of memory, or the whole limit for a program that was refused memory; 0 when unknown
     * @param elapsedSeconds how long the grading waited for it, with the drawing of its input
     */
    public record Usage(
            double cpuSeconds,
            double wallSeconds,
            long peakBytes,
            long wanted,
            double runnableThreads,
            Gauge gauge,
            long inputBytes,
            double elapsedSeconds) {
        /** Older logs have no gauge. */
        public Usage {
            gauge = gauge == null ? Gauge.UNKNOWN : gauge;
        }

        public boolean threadsRanSideBySide() {
            return runnableThreads >= Tuning.SIDE_BY_SIDE;
        }
    }

    /**
     * What a counted run executed.
     *
     * @param threads each thread's work, in the order that they were made
     * @param turns how often each of the log's sites ran
     * @param work what that came to
     * @param divisions 0 in logs from before they were counted
     */
    public record Counts(List<Long> threads, List<Long> turns, List<Long> work, long divisions) {}

    public Run with(Counts counted) {
        return new Run(request, used, fault, shortfall, counted);
    }

    public Usage usage() {
        return Objects.requireNonNull(used);
    }

    public boolean passed() {
        return used != null && fault == null;
    }

    /** Whether it was wrong or crashed, as opposed to running out of something. */
    public boolean failed() {
        return fault != null && !fault.exhausted();
    }

    public boolean endedAs(Verdict verdict) {
        return fault != null && fault.verdict() == verdict;
    }

    public long n() {
        return request.n();
    }

    /** Wall time, less any time that it clearly spent waiting for a core. */
    public double seconds() {
        return Math.min(usage().wallSeconds(), usage().cpuSeconds());
    }
}
