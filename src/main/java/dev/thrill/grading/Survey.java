package dev.thrill.grading;

import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Placement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One program's measures, for the author of a problem set. It runs only what it is asked about, and holds a pair of
 * cores until it is closed. Where a counted run is wrong or crashes, its methods throw {@link JudgeException}.
 */
public final class Survey implements AutoCloseable {
    private final Candidate candidate;
    private final Problem problem;
    private final Sweeps sweeps;
    private final Observer observer;

    Survey(Candidate candidate) {
        this.candidate = candidate;
        problem = candidate.rig.problem;
        sweeps = new Sweeps(candidate, GradingListener.SILENT);
        observer = new Observer(sweeps, new LargeChecks(sweeps, new Remarks()));
    }

    public OptionalDouble value(Measure measure, @Nullable String probe) {
        return sound(observer.observe(measure, probe)).stream()
                .mapToDouble(Observed::value)
                .findAny();
    }

    /** Where its measures put it. A grading also runs the step's checks, and holds the counts against time. */
    public Placement placement() {
        return sound(Placement.of(problem.steps(), problem.topStep(), observer::observe));
    }

    /** The first fault on the cases, or on the checks of this step and those below. */
    public Optional<Shortfall> shortfall(int step) {
        Optional<Run> failure = Cases.firstFailure(candidate);
        for (int number = step; number >= 0 && failure.isEmpty(); number--) {
            for (InputSpec check : problem.step(number).checks()) {
                InputSpec shifted = candidate.rig.sizes.shifted(check);
                if (failure.isEmpty() && !candidate.hasPassed(shifted)) {
                    failure = Optional.of(candidate.plain(candidate.rig.question(shifted), 120, job -> job))
                            .filter(run -> !run.passed());
                }
            }
        }
        return failure.map(Shortfall::of);
    }

    public List<Measurement> measurements() {
        sweeps.counted();
        return sound(sweeps.measurements());
    }

    private <T> T sound(T result) {
        if (sweeps.counter.failsWhenCounted()) {
            throw new JudgeException("It passes a plain run but fails when its work is counted.");
        }
        candidate.firstFailure(problem.sweep().countTo()).ifPresent(run -> {
            throw new JudgeException(Shortfall.of(run).message());
        });
        return result;
    }

    @Override
    public void close() {
        candidate.rig.close();
    }
}
