package dev.thrill.scaling;

import dev.thrill.problem.Criterion.Measure;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The measures of a run's total work, in which the first problem sets state their criteria. Those sets' limits were
 * chosen for exactly this arithmetic, so its constants are part of the format and not of the tuning.
 */
public final class TotalMeasures {
    private static final double FLOOR_TURNS = 2;
    private static final double NEARLY_LINEAR = 1.1;
    private static final double CLEARLY_BELOW_LINEAR = 0.85;

    private TotalMeasures() {}

    /**
     * Empty if the points are too few, or not of the shape that the measure needs.
     *
     * @param turns work in loop turns, against the size that varies
     * @param items the n of the inputs, which matters only when another size varies
     * @param swept the same on the sweep
     */
    public static OptionalDouble value(Measure measure, List<Point> turns, long items, List<Point> swept) {
        if (turns.size() < 2) {
            return OptionalDouble.empty();
        }
        return switch (measure) {
            case WORK -> OptionalDouble.of(Slopes.of(turns));
            case WORK_WITH_FLOOR ->
                OptionalDouble.of(Slopes.of(turns.stream()
                        .map(point -> new Point(point.x(), point.y() + FLOOR_TURNS * point.x()))
                        .toList()));
            case WORK_BELOW_LINEAR -> OptionalDouble.of(belowLinear(turns));
            case WORK_BEYOND_LINEAR -> beyondLinear(turns, swept);
            case WORK_PER_DOUBLING -> OptionalDouble.of(Slopes.perDoubling(turns));
            case WORK_PER_UNIT -> OptionalDouble.of(Slopes.marginal(turns.get(0), turns.get(turns.size() - 1)) / items);
            case MEMORY, BUSIEST_THREAD, GROWTH, GROWTH_OF_MOST ->
                throw new IllegalArgumentException(measure + " is not a total");
        };
    }

    /** Work that is linear has nothing beyond that. The sweep must agree, since a probe's sizes could be in a table. */
    private static OptionalDouble beyondLinear(List<Point> turns, List<Point> swept) {
        OptionalDouble beyond = Slopes.beyondLinear(turns);
        boolean linear = beyond.isEmpty() && turns.size() >= 3 && Slopes.of(swept) <= NEARLY_LINEAR;
        return linear ? OptionalDouble.of(Slopes.of(swept)) : beyond;
    }

    /**
     * A saving of a logarithm gives a slope just under 1, and so does a linear method whose overheads are still
     * fading. The first does under a hundredth of a turn for each item, or soon will; the second over a third.
     */
    private static double belowLinear(List<Point> turns) {
        Point top = turns.get(turns.size() - 1);
        double slope = Slopes.of(turns);
        if (slope <= CLEARLY_BELOW_LINEAR) {
            return slope;
        }
        double size = Math.log(top.x());
        return Math.max(Math.log(3 * top.y()) / size, Math.min(slope, Math.log(100 * top.y()) / size));
    }
}
