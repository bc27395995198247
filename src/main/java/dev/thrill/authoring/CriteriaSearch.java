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
    /** Slopes this far apart survive another language and a slow way of reading input. */
    private static final double WIDE_SLOPE_GAP = 0.25;

    /** Slopes this far apart will do if nothing better is found. */
    private static final double NARROW_SLOPE_GAP = 0.05;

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
        Gauge work = new Gauge(Measure.WORK, null);
        return Finding.note(
                "margins",
                "No measure tells step " + step + " from step " + lower
                        + " on these inputs: the slopes of their work are "
                        + shown(readings.value(step, work)) + " and " + shown(readings.value(lower, work))
                        + ". If they differ only by a constant factor, make them one step, and the leaderboard will"
                        + " reward the faster. Otherwise give the generator a kind of input that is the worst case of"
                        + " step " + lower + ", or a parameter that only its cost depends on, and list that under"
                        + " probes. If they part only at larger sizes, raise countTo.");
    }

    private boolean keepsOut(List<Criterion> criteria, int lower) {
        return criteria.stream()
                .anyMatch(
                        criterion -> readings.value(lower, Gauge.of(criterion)).orElse(Double.NEGATIVE_INFINITY)
                                >= criterion.atMost() + 3 * criterion.doubt());
    }

    private Optional<Criterion> between(int lower, int step) {
        for (double slopeGap : List.of(WIDE_SLOPE_GAP, NARROW_SLOPE_GAP)) {
            for (Gauge gauge : Gauge.allOf(problem)) {
                OptionalDouble slow = readings.value(lower, gauge);
                OptionalDouble fast = readings.value(step, gauge);
                if (slow.isPresent()
                        && fast.isPresent()
                        && differ(gauge.measure(), slow.getAsDouble(), fast.getAsDouble(), slopeGap)) {
                    return Optional.of(criterion(gauge, slow.getAsDouble(), fast.getAsDouble()));
                }
            }
        }
        return Optional.empty();
    }

    /** Turns and bytes are not slopes: a constant factor moves them, so only next to none against some will do. */
    private static boolean differ(Measure measure, double slow, double fast, double slopeGap) {
        return switch (measure) {
            case WORK, WORK_WITH_FLOOR, WORK_BELOW_LINEAR -> slow - fast >= slopeGap;
            case WORK_BEYOND_LINEAR -> slow - Math.max(1, fast) >= slopeGap;
            case WORK_PER_DOUBLING -> slow >= 0.7 && fast <= slow / 5 && fast <= 0.3;
            case MEMORY, WORK_PER_UNIT -> slow >= 0.05 && fast <= slow / 16;
            case BUSIEST_THREAD -> slow - fast >= 0.25;
        };
    }

    /** The limit lies nearer the faster step, as a slow way of reading input makes a slower method look flatter. */
    private static Criterion criterion(Gauge gauge, double slow, double measured) {
        double fast = Math.max(gauge.measure() == Measure.WORK_BEYOND_LINEAR ? 1 : 0, measured);
        double gap = slow - fast;
        double limit = fast + gap * (gauge.measure() == Measure.MEMORY ? 0.25 : 0.45);
        return new Criterion(gauge.measure(), gauge.probe(), rounded(limit, 3), rounded(gap / 10, 1), "");
    }

    private static double rounded(double value, int figures) {
        return BigDecimal.valueOf(value).round(new MathContext(figures)).doubleValue();
    }

    private static String shown(OptionalDouble value) {
        return value.isPresent() ? figure(value.getAsDouble()) : "unknown";
    }
}
