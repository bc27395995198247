package dev.thrill.authoring;

import dev.thrill.grading.Grader;
import dev.thrill.grading.Survey;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Observed;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures the references and remembers each reading. A survey holds cores, so only one is open at a time. */
final class References implements Readings, AutoCloseable {
    private final Grader grader;
    private final Problem problem;
    private final long seed;
    private final Map<Asked, Optional<Observed>> values = new HashMap<>();
    private final Map<Integer, List<Measurement>> curves = new HashMap<>();
    private @Nullable Survey open;
    private int openStep;

    private record Asked(int step, Gauge gauge) {}

    References(Grader grader, Problem problem, long seed) {
        this.grader = grader;
        this.problem = problem;
        this.seed = seed;
    }

    /** Good until another step is asked about. */
    Survey survey(int step) {
        if (open == null || openStep != step) {
            close();
            open = grader.survey(problem, Programs.upload(problem.step(step).reference()), seed);
            openStep = step;
        }
        return open;
    }

    @Override
    public Optional<Observed> observe(int step, Gauge gauge) {
        Asked asked = new Asked(step, gauge);
        if (!values.containsKey(asked)) {
            // Both measures by site come from the same runs, and taking both saves opening the survey again.
            for (Measure measure : Measure.values()) {
                if (measure == gauge.measure()
                        || (measure.isBySite() && gauge.measure().isBySite())) {
                    values.put(
                            new Asked(step, new Gauge(measure, gauge.probe())),
                            survey(step).observe(measure, gauge.probe()));
                }
            }
        }
        return Objects.requireNonNull(values.get(asked));
    }

    @Override
    public List<Measurement> curve(int step) {
        return curves.computeIfAbsent(
                step,
                number -> survey(number).measurements().stream()
                        .filter(run ->
                                run.series().equals(Measurement.MAIN_SERIES) && run.work() != null && run.work() > 0)
                        .sorted(Comparator.comparingLong(Measurement::n))
                        .toList());
    }

    @Override
    public void close() {
        if (open != null) {
            open.close();
            open = null;
        }
    }
}
