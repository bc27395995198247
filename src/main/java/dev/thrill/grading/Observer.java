package dev.thrill.grading;

import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Slopes;
import dev.thrill.scaling.WorkMeasures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Gives placement the value of any measure, and runs only what that takes. */
final class Observer {
    /** How far a slope taken from time may be from the true one. */
    private static final double TIME_NOISE = 0.2;

    private static final double NEARLY_LINEAR = 1.1;

    final ThreadGauge threads;

    private final Sweeps sweeps;
    private final Problem problem;
    private final MemoryGauge memory;
    private final Map<Subject, Optional<Observed>> known = new HashMap<>();

    private record Subject(Measure measure, @Nullable String probe) {}

    Observer(Sweeps sweeps, LargeChecks checks) {
        this.sweeps = sweeps;
        problem = sweeps.candidate.rig.problem;
        memory = new MemoryGauge(sweeps, checks);
        threads = new ThreadGauge(sweeps);
    }

    Optional<Observed> observe(Criterion criterion) {
        return observe(criterion.measure(), criterion.probe());
    }

    Optional<Observed> observe(Measure measure, @Nullable String probeName) {
        Probe probe = probeName == null ? null : problem.probes().get(probeName);
        return known.computeIfAbsent(new Subject(measure, probeName), subject -> switch (measure) {
            case MEMORY -> probe == null ? memoryOnSweep() : memory.on(probe);
            case BUSIEST_THREAD -> threads.busiest();
            default -> work(sweeps.counted().deciding(), measure, probe);
        });
    }

    /** The same, had the sweep ended on these points. */
    Optional<Observed> observeOn(List<Point> swept, Criterion criterion) {
        return criterion.measure().isAboutWork() && criterion.probe() == null
                ? work(swept, criterion.measure(), null)
                : observe(criterion);
    }

    /** The same for a program whose counts are missing or not believed. */
    Optional<Observed> observeFromOutside(Criterion criterion) {
        if (criterion.measure() == Measure.MEMORY) {
            return observe(criterion);
        }
        if (!criterion.measure().isPlainSlope() || criterion.probe() != null) {
            return Optional.empty();
        }
        // Noise alone would put half of all linear programs below linear.
        double caution = criterion.measure() == Measure.WORK_BELOW_LINEAR ? TIME_NOISE / 2 : 0;
        return Curve.main(sweeps.timedMeasurements()).timeSlope().stream()
                .mapToObj(slope -> new Observed(slope + caution, TIME_NOISE, true))
                .findAny();
    }

    private Optional<Observed> work(List<Point> swept, Measure measure, @Nullable Probe probe) {
        double workPerTurn = sweeps.candidate.scale().workPerTurn();
        List<Point> turns = WorkMeasures.inTurns(probe == null ? swept : sweeps.work(probe), workPerTurn);
        OptionalDouble value = WorkMeasures.value(
                measure, turns, probe == null ? 1 : sweeps.points(probe).get(0).n());
        // Work that is linear has nothing beyond that. The sweep must agree, since a probe's sizes could be in a table.
        if (value.isEmpty() && turns.size() >= 3 && Slopes.of(swept) <= NEARLY_LINEAR) {
            value = OptionalDouble.of(Slopes.of(swept));
        }
        return value.stream().mapToObj(Observed::exactly).findAny();
    }

    /** The first step that limits it says how large a run is needed to decide. */
    private Optional<Observed> memoryOnSweep() {
        for (Step step : problem.steps()) {
            for (Criterion criterion : step.criteria()) {
                if (criterion.measure() == Measure.MEMORY && criterion.probe() == null) {
                    return memory.onSweep(step, criterion.atMost());
                }
            }
        }
        return memory.onSweep(problem.step(0), Double.POSITIVE_INFINITY);
    }
}
