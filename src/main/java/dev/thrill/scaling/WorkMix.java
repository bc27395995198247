package dev.thrill.scaling;

import dev.thrill.problem.Growth;
import java.util.List;

/**
 * A program's work at one size, in parts that each grow at a rate of their own.
 *
 * @param parts none if all of it is taken to lead
 */
public record WorkMix(double size, List<Part> parts) {
    /** The leading work has at least the rest of the total, or it would not have been seen. */
    private static final double MOST_HIDDEN = 0.98;

    /** Its lag is the leading work's slope less its own, and so is negative for a part that gains on it. */
    public record Part(double work, double lag) {}

    /** For a curve with no sites: what flattens its total is taken as linear work. */
    public static WorkMix ofTotals(List<Point> work, Growth growth) {
        if (work.size() < 2) {
            return new WorkMix(1, List.of());
        }
        Point last = work.get(work.size() - 1);
        double size = last.x() / 2;
        double lag = growth.slopeAt(size) - Slopes.between(Curve.wellBelowLast(work), last);
        double overLinear = growth.slopeAt(size) - 1;
        if (lag <= 0 || overLinear <= 0) {
            return new WorkMix(size, List.of());
        }
        double rest = Math.min(MOST_HIDDEN, lag / overLinear);
        return new WorkMix(size, List.of(new Part(1 - rest, 0), new Part(rest, overLinear)));
    }

    /** How much flatter than its leading work the whole is at n. It fades as the slower parts are left behind. */
    double lagAt(double n) {
        double whole = 0;
        double lagging = 0;
        for (Part part : parts) {
            double work = part.work * Math.pow(n / size, -part.lag);
            whole += work;
            lagging += work * part.lag;
        }
        return whole > 0 ? lagging / whole : 0;
    }
}
