package dev.thrill.scaling;

import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The sizes of one grading. The seed moves each off its round number, so that a table of answers is no help. */
public final class SeededSizes {
    private static final double QUARTERS = 4;

    private final Problem problem;
    private final double first;
    private final double fixedScale;

    public SeededSizes(Problem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        this.problem = problem;
        first = problem.sweep().from() * (1 + random.nextDouble(Tuning.SWEEP_SHIFT));
        fixedScale = 1 - random.nextDouble(Tuning.FIXED_SHIFT);
    }

    public InputSpec baseline() {
        return problem.ordinaryInput(problem.sweep().baseline());
    }

    /** The sweep's sizes stand on rungs, each twice the last. */
    public InputSpec rung(int rung) {
        return problem.ordinaryInput(Math.round(Math.scalb(first, rung)));
    }

    /** Timed sizes may also stand a quarter, half or three quarters of the way between rungs. This is the nearest. */
    public InputSpec near(double n) {
        double rung = Math.round(QUARTERS * Math.log(n / first) / Math.log(2)) / QUARTERS;
        return problem.ordinaryInput(Math.round(first * Math.pow(2, Math.max(0, rung))));
    }

    /** The highest rung at or below n, which is negative if there is none. */
    public int rungAtMost(long n) {
        return (int) Math.floor(Math.log((n + 0.5) / first) / Math.log(2));
    }

    /** Two rungs above n, unless that is beyond the largest size timed. */
    public Optional<InputSpec> fourTimes(long n) {
        return Optional.of(near(4.0 * n))
                .filter(spec -> spec.n() <= problem.sweep().to());
    }

    /** A little smaller than the problem set says, so that it stays within the size that the statement requires. */
    public InputSpec shifted(InputSpec spec) {
        return spec.withN(Math.round(spec.n() * fixedScale));
    }

    public List<InputSpec> points(Probe probe) {
        return probe.points().stream().map(this::shifted).toList();
    }
}
