package dev.thrill.grading.decide;

import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Slopes;
import dev.thrill.scaling.Tuning;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds how many bytes each further unit of size costs a program, from the peaks of its plain runs. */
final class MemoryGauge {

    private final Sweeps sweeps;
    private final LargeChecks checks;
    private final double noise;

    MemoryGauge(Sweeps sweeps, LargeChecks checks) {
        this.sweeps = sweeps;
        this.checks = checks;
        noise = sweeps.runs.scale.memoryNoise();
    }

    Optional<Observed> on(Probe probe) {
        List<Run> ends = sweeps.plain(probe);
        List<Point> peaks =
                ends.stream().map(run -> peak(run, probe.variable())).toList();
        boolean telling =
                ends.get(0).passed() && (ends.get(1).passed() || ends.get(1).endedAs(Verdict.MEMORY_LIMIT));
        // Both runs fill the same young heap, so they differ by far less than runs of different lengths.
        return telling && peaks.get(0).y() > 0
                ? Optional.of(between(peaks.get(0), peaks.get(1), noise / 2))
                : Optional.empty();
    }

    /**
     * A few bits an item are lost in the noise at the sizes of a sweep. So the step's largest check decides, under a
     * limit that stops at once a program that needs more than {@code atMost}.
     */
    Optional<Observed> onSweep(Step step, double atMost) {
        List<Point> peaks = peaks();
        if (peaks.size() < 2) {
            return Optional.empty();
        }
        Point earlier = Curve.wellBelowLast(peaks);
        Point last = peaks.get(peaks.size() - 1);
        Observed swept = between(earlier, last, noise);
        if ((swept.value() - atMost) * (last.x() - earlier.x()) > Tuning.FIXED_BYTES) {
            return Optional.of(swept);
        }
        Optional<InputSpec> check = largestCheck(step);
        Optional<InputSpec> affordable = check.flatMap(each -> checks.affordable(each, step));
        // Finding what it can afford may have timed a larger size.
        Point top = peaks().get(peaks().size() - 1);
        Optional<InputSpec> used = affordable.filter(each -> each.n() > 2 * top.x());
        if (used.isEmpty()) {
            return Optional.of(swept);
        }
        Optional<Run> failure = sweeps.runs.firstFailure(Long.MAX_VALUE);
        if (failure.isPresent()) {
            // A crash may be a fixed array running out, and then level memory proves nothing.
            return Optional.of(swept)
                    .filter(each -> each.value() > atMost || failure.get().endedAs(Verdict.WRONG_ANSWER));
        }
        Run run = checks.run(check.orElseThrow(), step, used.get(), cap(top, used.get(), atMost));
        boolean ranThrough = run.endedAs(Verdict.WRONG_ANSWER)
                && run.seconds() > 2 * sweeps.timed().top().orElseThrow().seconds();
        if (run.failed() && !ranThrough) {
            InputSpec smaller = used.get().withN(Math.max(used.get().n() / 4, Math.round(2 * top.x())));
            run = sweeps.runs.one(Request.of(Request.Kind.PLAIN, smaller, Tuning.COMPILED_CHECK_SECONDS)
                    .residentAtMost(cap(top, smaller, atMost)));
        }
        Point peak = peak(run, InputSpec.SIZE);
        if (run.endedAs(Verdict.MEMORY_LIMIT)) {
            return Optional.of(Observed.exactly(Math.max(swept.value(), Slopes.marginal(top, peak))));
        }
        if (run.passed() || ranThrough) {
            Observed checked = between(top, peak, noise);
            return Optional.of(Observed.within(
                    Math.max(checked.value(), (peak.y() - Tuning.FIXED_BYTES) / peak.x()), checked.noise()));
        }
        return Optional.of(swept).filter(each -> each.value() > atMost);
    }

    private List<Point> peaks() {
        return Curve.main(sweeps.timedMeasurements()).memory();
    }

    private Optional<InputSpec> largestCheck(Step upTo) {
        Problem problem = sweeps.runs.problem;
        return problem.steps().subList(0, upTo.number() + 1).stream()
                .flatMap(step -> step.checks().stream())
                .filter(check -> check.equals(problem.ordinaryInput(check.n())))
                .max(Comparator.comparingLong(InputSpec::n));
    }

    private long cap(Point top, InputSpec input, double atMost) {
        return Math.round(top.y() + atMost * input.n() + noise);
    }

    private static Point peak(Run run, String variable) {
        return new Point((double) Objects.requireNonNull(run.request().input()).size(variable), (double)
                run.usage().wanted());
    }

    private static Observed between(Point low, Point high, double noiseBytes) {
        return Observed.within(Math.max(0, Slopes.marginal(low, high)), noiseBytes / (high.x() - low.x()));
    }
}
