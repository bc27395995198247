package dev.thrill.scaling;

import java.util.List;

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

    /** Whether it kept its slope over three sizes. What Python does for numbers above 256 does not, just past that size. */
    boolean hasSettled() {
        return Math.abs(bend()) <= Tuning.SETTLING;
    }

    /** The same for a probe, where a library's loop over a short substring misses a turn and so looks steeper at first. */
    boolean hadSetIn() {
        return turns.get(0).y() >= Tuning.TURNS_AN_ITEM * turns.get(0).x() && bend() <= Tuning.SETTLING;
    }

    private double bend() {
        return Slopes.between(turns.get(1), turns.get(2)) - Slopes.between(turns.get(0), turns.get(1));
    }

    /** At both of a sweep's last two sizes. A sort's fallback that gets there only at the last is still setting in. */
    boolean runsForEachItem() {
        return turns.subList(turns.size() - 2, turns.size()).stream()
                .allMatch(point -> point.y() >= Tuning.TURNS_AN_ITEM * point.x());
    }

    double topTurns() {
        return turns.get(turns.size() - 1).y();
    }

    double topWork() {
        return work.get(work.size() - 1).y();
    }
}
