package dev.thrill.grading;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.thrill.scaling.Evidence;
import dev.thrill.scaling.GrowthRow;
import dev.thrill.scaling.LineWork;
import dev.thrill.scaling.Measurement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an accepted program scales, and why it stands on its step.
 *
 * @param complexity its own growth, such as {@code n^1.5 / log n}, or {@code unknown}
 * @param nextStep why the next step was not reached; null at the top of the ladder
 * @param hint the problem set's advice for the next step
 * @param timeSlope the log-log slope of CPU time against n
 * @param workSlope the log-log slope of work against n
 * @param references the references on the same worker, in step order
 * @param power the log-log slope of its leading work; null if its counts are missing or not believed
 * @param lines the lines that lead or do much of the work, the fastest-growing first
 * @param leadingLine a sentence or two on those lines, with the name of any library routine between backticks
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Scaling(
        String complexity,
        List<Evidence> evidence,
        @Nullable String nextStep,
        @Nullable String hint,
        @Nullable Double timeSlope,
        @Nullable Double workSlope,
        List<GrowthRow> growth,
        @Nullable Threads threads,
        @Nullable Pace pace,
        List<Curve> references,
        @Nullable Double power,
        List<LineWork> lines,
        @Nullable String leadingLine) {

    /** Reports from before work was counted by line have none. */
    public Scaling {
        lines = lines == null ? List.of() : lines;
    }

    public Scaling(
            String complexity,
            List<Evidence> evidence,
            @Nullable String nextStep,
            @Nullable String hint,
            @Nullable Double timeSlope,
            @Nullable Double workSlope,
            List<GrowthRow> growth,
            @Nullable Threads threads,
            @Nullable Pace pace,
            List<Curve> references) {
        this(
                complexity,
                evidence,
                nextStep,
                hint,
                timeSlope,
                workSlope,
                growth,
                threads,
                pace,
                references,
                null,
                List.of(),
                null);
    }

    /** The lines that grow as the program does, the busiest first. */
    public List<LineWork> leadingLines() {
        return power == null ? List.of() : LineWork.leading(lines, power);
    }

    /**
     * How work was shared out, where the ladder asks about it.
     *
     * @param shares each busy thread's part of the work, largest first
     * @param speedUp time on one core over time on {@code cores}; null on a worker with one core
     */
    public record Threads(
            List<Double> shares, int cores, @Nullable Double speedUp) {}

    /**
     * Time beside the reference of the step reached, at that reference's largest timed size and on an equally fast core.
     *
     * @param n the largest size of the submission's own timed sweep
     * @param relativeTime the submission's time over the reference's; lower is faster
     * @param noise the relative uncertainty of that ratio, such as 0.08
     * @param speedUpOverFirstStep how many times faster than step 0 it is forecast to be at the showcase size
     * @param paceSetters each pace-setter's time over that of its own step's reference
     * @param timings how many runs the ratio rests on
     * @param settled whether the program will be timed no more
     */
    public record Pace(
            long n,
            double relativeTime,
            double noise,
            double speedUpOverFirstStep,
            List<Setter> paceSetters,
            int timings,
            boolean settled) {
        /** Older reports rest on one, and do not say so. */
        public Pace {
            timings = Math.max(1, timings);
        }

        public Pace(long n, double relativeTime, double noise, double speedUpOverFirstStep, List<Setter> paceSetters) {
            this(n, relativeTime, noise, speedUpOverFirstStep, paceSetters, 1, false);
        }
    }

    /** A pace-setter's standing, comparable with {@link Pace#relativeTime} on the same step. */
    public record Setter(String name, int step, double relativeTime) {}

    /** One reference's measurements. */
    public record Curve(int step, String name, List<Measurement> measurements) {}
}
