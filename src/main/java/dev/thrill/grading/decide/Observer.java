package dev.thrill.grading.decide;

import dev.thrill.grading.log.Run;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.TotalMeasures;
import dev.thrill.scaling.Tuning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives placement the value of any measure, and asks only for the runs that this takes. */
final class Observer {
    final ThreadGauge threads;
    private final Sweeps sweeps;
    private final Problem problem;
    private final MemoryGauge memory;
    private final Map<Subject, Optional<Observed>> known = new HashMap<>();

    private record Subject(Measure measure, @Nullable String probe) {}

    Observer(Sweeps sweeps, LargeChecks checks) {
        this.sweeps = sweeps;
        problem = sweeps.runs.problem;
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

    /** The same, had the sweep ended on these inputs. */
    Optional<Observed> observeOn(List<InputSpec> swept, Criterion criterion) {
        return criterion.measure().isAboutWork() && criterion.probe() == null
                ? work(swept, criterion.measure(), null)
                : observe(criterion);
    }

    /** The same for a program whose counts are missing or not believed. */
    Optional<Observed> observeFromOutside(Criterion criterion) {
        Measure measure = criterion.measure();
        if (measure == Measure.MEMORY) {
            return observe(criterion);
        }
        if (!measure.isPlainSlope() || criterion.probe() != null) {
            return Optional.empty();
        }
        // Noise alone would put half of all linear programs below linear.
        double caution =
                measure == Measure.WORK_BELOW_LINEAR || measure == Measure.GROWTH_OF_MOST ? Tuning.TIME_NOISE / 2 : 0;
        double size = sweeps.timed().top().map(Run::n).orElse(0L) / 2.0;
        return Curve.main(sweeps.measurements()).timeSlope().stream()
                .mapToObj(slope -> new Observed(slope + caution, Tuning.TIME_NOISE, Observed.Basis.TIME, size, 0))
                .findAny();
    }

    private Optional<Observed> work(List<InputSpec> swept, Measure measure, @Nullable Probe probe) {
        if (measure.isBySite()) {
            return (probe == null ? sweeps.profile(swept) : sweeps.profile(probe))
                    .map(profile -> Observed.of(profile, measure));
        }
        List<InputSpec> inputs = probe == null ? swept : sweeps.totalled(probe);
        if (inputs.isEmpty()) {
            return Optional.empty();
        }
        List<Point> turns = sweeps.counter.turns(inputs, probe == null ? InputSpec.SIZE : probe.variable());
        return TotalMeasures.value(measure, turns, inputs.get(0).n(), sweeps.counter.turns(swept, InputSpec.SIZE))
                .stream()
                .mapToObj(Observed::exactly)
                .findAny();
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
