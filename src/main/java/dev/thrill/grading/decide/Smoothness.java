package dev.thrill.grading.decide;

import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Slopes;
import dev.thrill.scaling.Suspicion;
import dev.thrill.scaling.Tuning;
import java.util.List;
import java.util.stream.Stream;

/** A method's work lies on a smooth, rising curve. That of a table of answers, finished off by computing, does not. */
final class Smoothness {

    private final Counter counter;
    private final Problem problem;
    private final double budget;
    private final double leastSlope;
    private final double greatestSlope;

    Smoothness(Problem problem, Counter counter, double budget) {
        this.counter = counter;
        this.problem = problem;
        this.budget = budget;
        // No method does much better than the ladder's best.
        leastSlope = 0.5 * problem.step(problem.topStep()).growth().power();
        greatestSlope = problem.step(0).growth().power() + Tuning.BEYOND_THE_SLOWEST;
    }

    InputSpec firstTrial(long top) {
        return problem.ordinaryInput(Math.round(Tuning.TRIALS.get(0) * top));
    }

    boolean isErratic(List<Point> three) {
        return leastSlope > 0 && (endsInACliff(three) || !isSmooth(three));
    }

    /** Looks only at these sizes and between them, whatever happens further up. */
    boolean isSmooth(List<Point> three) {
        double bend = Slopes.between(three.get(1), three.get(2)) - Slopes.between(three.get(0), three.get(1));
        // A constant cost bends an honest curve too, but never into one steeper than the ladder's worst.
        if (Suspicion.isFlat(three, leastSlope) || (bend > Tuning.SHARP_BEND && Slopes.of(three) > greatestSlope)) {
            return false;
        }
        List<InputSpec> trials = Tuning.TRIALS.stream()
                .map(part ->
                        problem.ordinaryInput(Math.round(part * three.get(2).x())))
                .toList();
        if (distances(three, trials.subList(0, 1)).allMatch(distance -> distance <= Tuning.ON_CURVE)) {
            return true;
        }
        // One point can be off for an honest reason, such as a hash table that has just doubled. That bends it little.
        long off = distances(three, trials)
                .filter(distance -> distance > Tuning.OFF_CURVE)
                .count();
        return off <= (bend > Tuning.SHARP_BEND ? 0 : 1);
    }

    /** Whether it ran out of time at a size that its curve says is easy, as happens where a table ends. */
    private boolean endsInACliff(List<Point> three) {
        Point top = three.get(2);
        return counter.smallestTimedOut().stream()
                .anyMatch(n -> top.y() * Math.pow(n / top.x(), Slopes.of(three)) < 2 * budget);
    }

    private Stream<Double> distances(List<Point> three, List<InputSpec> trials) {
        counter.count(trials);
        return trials.stream()
                .flatMap(spec -> counter.net(spec).stream()
                        .mapToObj(work -> Suspicion.offCurve(three, new Point(spec.n(), work))));
    }
}
