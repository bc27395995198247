package dev.thrill.scaling;

import dev.thrill.problem.Criterion.Measure;
import java.util.List;
import java.util.OptionalDouble;

/** The value of each measure of work on a series of points. */
public final class WorkMeasures {
    private static final double FLOOR_TURNS = 2;
    private static final double CLEARLY_BELOW_LINEAR = 0.85;

    private WorkMeasures() {}

    /** Work as loop turns, which mean about the same in every language. */
    public static List<Point> inTurns(List<Point> work, double workPerTurn) {
        return work.stream()
                .map(point -> new Point(point.x(), point.y() / workPerTurn))
                .toList();
    }

    /**
     * Empty if the points are too few, or not of the shape that the measure needs.
     *
     * @param turns work in loop turns, against the size that varies
     * @param items the n of the inputs, which matters only when another size varies
     */
    public static OptionalDouble value(Measure measure, List<Point> turns, long items) {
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
            case WORK_BEYOND_LINEAR -> Slopes.beyondLinear(turns);
            case WORK_PER_DOUBLING -> OptionalDouble.of(Slopes.perDoubling(turns));
            case WORK_PER_UNIT -> OptionalDouble.of(Slopes.marginal(turns.get(0), turns.get(turns.size() - 1)) / items);
            case MEMORY, BUSIEST_THREAD -> throw new IllegalArgumentException(measure + " is not about work");
        };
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
