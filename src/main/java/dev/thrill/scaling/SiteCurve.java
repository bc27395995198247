package dev.thrill.scaling;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One site's counts at two or three rising sizes, with start-up taken out.
 *
 * @param line the student's line that it works for; 0 for none
 * @param call the library routine that the line called; empty for the line's own work
 */
public record SiteCurve(int line, String call, List<Point> turns, List<Point> work) {
    /** What the last size added, to which a fixed table gives nothing. */
    double rise() {
        return turns.get(turns.size() - 1).y() - turns.get(turns.size() - 2).y();
    }

    /**
     * Whether it ran for each item, at one slope, throughout the last two or three sizes. Until then it is still setting
     * in, like a sort's fallback or what Python does for numbers above 256, and is steep only for that.
     *
     * @param items the n of each size
     */
    boolean hasSetIn(List<Long> items, int sizes) {
        int first = turns.size() - sizes;
        return first >= 0
                && runsForEachItem(items, first)
                && Math.abs(slopeFrom(turns.size() - 2) - slopeFrom(first)) <= Tuning.SETTLING;
    }

    /**
     * The least slope that it will keep, if it ran for each item at three sizes. What setting in adds to a slope at
     * least halves as the size doubles, so the slope has no further to fall than it last fell.
     */
    OptionalDouble slopeOnceSetIn(List<Long> items) {
        if (hasSetIn(items, 3)) {
            return Slopes.lasting(turns);
        }
        if (turns.size() < 3 || !runsForEachItem(items, 0) || slopeFrom(1) > slopeFrom(0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Math.min(Slopes.lasting(turns).orElseThrow(), 2 * slopeFrom(1) - slopeFrom(0)));
    }

    /** Whether it is clearly the steeper of the two, from each of three sizes to the next. */
    boolean keepsGainingOn(SiteCurve other) {
        return IntStream.range(0, 2).allMatch(size -> slopeFrom(size) > other.slopeFrom(size) + Tuning.SETTLING);
    }

    /** Of the two between three sizes. */
    double flatterSlope() {
        return Math.min(slopeFrom(0), slopeFrom(1));
    }

    boolean runsForEachItem(List<Long> items, int from) {
        return IntStream.range(from, turns.size())
                .allMatch(at -> turns.get(at).y() >= Tuning.TURNS_AN_ITEM * items.get(at));
    }

    /** Of its work, since a log keeps no turns for a site that seldom runs. Empty unless it ran at the last two sizes. */
    OptionalDouble lastSlope() {
        double slope = Slopes.between(work.get(work.size() - 2), work.get(work.size() - 1));
        return Double.isFinite(slope) ? OptionalDouble.of(slope) : OptionalDouble.empty();
    }

    /** Whether its work rose at one slope over three sizes. */
    boolean isSteady() {
        return work.size() == 3
                && Math.abs(Slopes.between(work.get(0), work.get(1)) - Slopes.between(work.get(1), work.get(2)))
                        <= Tuning.UNEVEN;
    }

    /** Whether it did the very same work at the first two of three sizes, as in clearing one page. */
    boolean wasFixed() {
        return work.size() == 3
                && work.get(0).y() > 0
                && work.get(0).y() == work.get(1).y();
    }

    /** By the last size. */
    double addedWork() {
        return topWork() - work.get(work.size() - 2).y();
    }

    private double slopeFrom(int size) {
        return Slopes.between(turns.get(size), turns.get(size + 1));
    }

    Point first() {
        return turns.get(0);
    }

    Point top() {
        return turns.get(turns.size() - 1);
    }

    double topTurns() {
        return top().y();
    }

    double topWork() {
        return work.get(work.size() - 1).y();
    }
}
