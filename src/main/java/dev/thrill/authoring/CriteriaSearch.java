package dev.thrill.authoring;

import static dev.thrill.authoring.Gauge.figure;

import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds criteria that admit a step's reference and keep out the reference of every lower step. */
final class CriteriaSearch {
    /**
     * Tried in order. A slow way of reading input flattens the plain slope of work, so only a wide gap in it is better
     * than the measures that take a fixed cost for each item out. Memory and threads take the longest to measure.
     */
    private static final List<Gap> GAPS = List.of(
            new Gap(Measure.WORK, 0.7),
            new Gap(Measure.WORK_BEYOND_LINEAR, 0.25),
            new Gap(Measure.WORK_PER_DOUBLING, 0.7),
            new Gap(Measure.WORK, 0.25),
            new Gap(Measure.WORK_BEYOND_LINEAR, 0.05),
            new Gap(Measure.WORK, 0.05),
            new Gap(Measure.WORK_PER_UNIT, 1),
            new Gap(Measure.MEMORY, 0.05),
            new Gap(Measure.BUSIEST_THREAD, 0.25));

    private static final Gauge WORK = new Gauge(Measure.WORK, null);
    private static final double NEARLY_LINEAR = 1.2;

    /** The turns that longer numbers may add to an item when n doubles. No limit on them can be lower. */
    private static final double SLOW_READERS_DOUBLING = 100;

    /** A measure, and by how much two references must differ in it. */
    private record Gap(Measure measure, double least) {}

    private final Problem problem;
    private final Readings readings;

    CriteriaSearch(Problem problem, Readings readings) {
        this.problem = problem;
        this.readings = readings;
    }

    /** None when some lower step cannot be kept out. */
    List<Criterion> forStep(int step) {
        List<Criterion> criteria = new ArrayList<>();
        // The slowest first: a grading tries criteria in order, which spares a slow program the probes.
        for (int lower = 0; lower < step; lower++) {
            if (!keepsOut(criteria, lower)) {
                Optional<Criterion> found = between(lower, step);
                if (found.isEmpty()) {
                    return List.of();
                }
                criteria.removeIf(looser -> Gauge.of(looser).equals(Gauge.of(found.get())));
                criteria.add(found.get());
            }
        }
        if (step > 0 && criteria.stream().map(Gauge::of).toList().equals(List.of(WORK))) {
            againstSlowReading(step).ifPresent(criteria::add);
        }
        return List.copyOf(criteria);
    }

    /** What to tell an author whose step is not separated from the one below. */
    Finding advice(int step) {
        if (!forStep(step).isEmpty()) {
            return Finding.note("margins", "The proposal has criteria that do separate step " + step + ".");
        }
        int lower = step - 1;
        while (between(lower, step).isPresent()) {
            lower--;
        }
        return Finding.note(
                "margins",
                "No measure tells step " + step + " from step " + lower
                        + " on these inputs: the slopes of their work are "
                        + shown(readings.value(step, WORK)) + " and " + shown(readings.value(lower, WORK))
                        + ". If they differ only by a constant factor, make them one step, and the leaderboard will"
                        + " reward the faster. Otherwise give the generator a kind of input that is the worst case of"
                        + " step " + lower + ", or a parameter that only its cost depends on, and list that under"
                        + " probes. If they part only at larger sizes, raise countTo.");
    }

    /** A slow reader can make the step below look nearly linear, but cannot hide what each doubling adds to an item. */
    private Optional<Criterion> againstSlowReading(int step) {
        Gauge gauge = new Gauge(Measure.WORK_PER_DOUBLING, null);
        double slow = readings.value(step - 1, gauge).orElse(0);
        double limit = slow / 10;
        boolean suits = readings.value(step, WORK).orElseThrow() < NEARLY_LINEAR
                && limit >= SLOW_READERS_DOUBLING
                && readings.value(step, gauge).orElse(slow) < limit / 10;
        return suits
                ? Optional.of(new Criterion(gauge.measure(), null, rounded(limit, 1), rounded(limit / 5, 1), ""))
                : Optional.empty();
    }

    private boolean keepsOut(List<Criterion> criteria, int lower) {
        return criteria.stream()
                .anyMatch(
                        criterion -> readings.value(lower, Gauge.of(criterion)).orElse(Double.NEGATIVE_INFINITY)
                                >= criterion.atMost() + 3 * criterion.doubt());
    }

    private Optional<Criterion> between(int lower, int step) {
        for (Gap gap : GAPS) {
            for (Gauge gauge : Gauge.allOf(problem, gap.measure())) {
                OptionalDouble slow = readings.value(lower, gauge);
                if (slow.isEmpty() || slow.getAsDouble() < gap.least()) {
                    continue;
                }
                OptionalDouble fast = readings.value(step, gauge);
                if (fast.isPresent() && differ(gap, slow.getAsDouble(), fast.getAsDouble())) {
                    return Optional.of(criterion(gauge, slow.getAsDouble(), fast.getAsDouble()));
                }
            }
        }
        return Optional.empty();
    }

    /** Turns and bytes are not slopes: a constant factor moves them, so only next to none against some will do. */
    private static boolean differ(Gap gap, double slow, double fast) {
        return switch (gap.measure()) {
            case WORK, WORK_WITH_FLOOR, WORK_BELOW_LINEAR, BUSIEST_THREAD -> slow - fast >= gap.least();
            case WORK_BEYOND_LINEAR -> slow - Math.max(1, fast) >= gap.least();
            case WORK_PER_DOUBLING, WORK_PER_UNIT, MEMORY -> fast <= slow / 16;
        };
    }

    /** The limit lies nearer the faster step, as another program of the slower kind may be leaner than its reference. */
    private static Criterion criterion(Gauge gauge, double slow, double measured) {
        double fast = Math.max(gauge.measure() == Measure.WORK_BEYOND_LINEAR ? 1 : 0, measured);
        double room = switch (gauge.measure()) {
            case WORK, WORK_WITH_FLOOR, WORK_BELOW_LINEAR, WORK_BEYOND_LINEAR, BUSIEST_THREAD -> 0.45 * (slow - fast);
            case WORK_PER_DOUBLING -> Math.max(0.45, slow / 5);
            case WORK_PER_UNIT, MEMORY -> slow / 4;
        };
        return new Criterion(gauge.measure(), gauge.probe(), rounded(fast + room, 3), rounded(room / 4.5, 1), "");
    }

    private static double rounded(double value, int figures) {
        return BigDecimal.valueOf(value).round(new MathContext(figures)).doubleValue();
    }

    private static String shown(OptionalDouble value) {
        return value.isPresent() ? figure(value.getAsDouble()) : "unknown";
    }
}
