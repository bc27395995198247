package dev.thrill.authoring;

import dev.thrill.problem.Bound;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.GrowthNames;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Tuning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds criteria that admit a step's reference and keep out the reference of every lower step. */
final class CriteriaSearch {
    /** Tried in order. Memory and threads take the longest to measure. */
    private static final List<Measure> MEASURES =
            List.of(Measure.GROWTH, Measure.GROWTH_OF_MOST, Measure.MEMORY, Measure.BUSIEST_THREAD);

    private static final Gauge SWEEP = new Gauge(Measure.GROWTH_OF_MOST, null);
    /** Less than this for each unit is within the noise of a process's memory. */
    private static final double LEAST_BYTES = 0.05;
    /** Two threads that share work evenly differ from one by twice this. */
    private static final double LEAST_SHARING = 0.25;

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
            int kept = lower;
            if (criteria.stream().noneMatch(criterion -> readings.keepOut(kept, criterion))) {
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
    CheckResult advice(int step) {
        if (!forStep(step).isEmpty()) {
            return CheckResult.note("margins", "The proposal has criteria that do separate step " + step + ".");
        }
        int lower = step - 1;
        while (between(lower, step).isPresent()) {
            lower--;
        }
        return CheckResult.note(
                "margins",
                "No measure tells step " + step + " from step " + lower
                        + " on these inputs: the slopes of their work are " + slope(step) + " and " + slope(lower)
                        + ". If they differ only by a constant factor, make them one step, and the leaderboard will"
                        + " reward the faster. Otherwise give the generator a kind of input that is the worst case of"
                        + " step " + lower + ", or a parameter that only its cost depends on, and list that under"
                        + " probes. If they part only at larger sizes, raise countTo.");
    }

    private Optional<Criterion> between(int lower, int step) {
        for (Measure measure : MEASURES) {
            for (Gauge gauge : Gauge.allOf(problem, measure)) {
                Optional<Observed> slow = readings.observe(lower, gauge);
                Optional<Observed> fast = slow.flatMap(any -> readings.observe(step, gauge));
                Optional<Criterion> found = fast.stream()
                        .flatMap(own -> measure.isBySite()
                                ? growths(gauge, lower, slow.orElseThrow(), step, own)
                                : limit(gauge, slow.orElseThrow().value(), Math.max(0, own.value())).stream())
                        .filter(criterion -> readings.admit(step, criterion) && readings.keepOut(lower, criterion))
                        .findFirst();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** The growths that the two steps state, which are of the sweep, and then those that their references show. */
    private Stream<Criterion> growths(Gauge gauge, int lower, Observed slow, int step, Observed fast) {
        Probe probe = gauge.probe() == null ? null : problem.probes().get(gauge.probe());
        String variable = probe == null ? InputSpec.SIZE : probe.variable();
        Bound stated =
                new Bound(problem.step(step).growth(), problem.step(lower).growth(), variable);
        Bound shown = new Bound(
                new GrowthNames(problem, step).of(fast.value(), fast.size()),
                new GrowthNames(problem, lower).of(slow.value(), slow.size()),
                variable);
        Stream<Bound> measured = Stream.of(shown).filter(any -> slow.value() - fast.value() > Tuning.SAME_GROWTH);
        return Stream.concat(probe == null ? Stream.of(stated) : Stream.empty(), measured)
                .filter(bound -> bound.not().outgrows(bound.grows()))
                .map(bound ->
                        Criterion.growing(bound, gauge.probe(), gauge.measure() == Measure.GROWTH_OF_MOST, "", null));
    }

    /**
     * A constant factor moves bytes, so only next to none against some will do. The limit lies nearer the faster step,
     * as another program of the slower kind may be leaner than its reference.
     */
    private static Optional<Criterion> limit(Gauge gauge, double slow, double fast) {
        boolean memory = gauge.measure() == Measure.MEMORY;
        double room = memory ? slow / 4 : 0.45 * (slow - fast);
        boolean differ = memory ? slow >= LEAST_BYTES && fast <= slow / 16 : slow - fast >= LEAST_SHARING;
        return Optional.of(new Criterion(
                        gauge.measure(), gauge.probe(), rounded(fast + room, 3), rounded(room / 4.5, 1), ""))
                .filter(any -> differ);
    }

    private static double rounded(double value, int figures) {
        return BigDecimal.valueOf(value).round(new MathContext(figures)).doubleValue();
    }

    private String slope(int step) {
        return readings.observe(step, SWEEP)
                .map(seen -> Gauge.figure(seen.value()))
                .orElse("unknown");
    }
}
