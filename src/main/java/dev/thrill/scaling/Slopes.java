package dev.thrill.scaling;

import dev.thrill.problem.Growth;
import java.util.List;
import java.util.OptionalDouble;

/** How fast a cost grows. A slope is the power p in cost = a × size^p. */
public final class Slopes {
    private static final double STEEPEST = 8;

    private Slopes() {}

    public static double between(Point low, Point high) {
        return Math.log(high.y() / low.y()) / Math.log(high.x() / low.x());
    }

    /**
     * The slope over the last three points, or over two if that is all. A constant added to every cost flattens the
     * plain slope but cancels out of the differences, so the steeper of the two counts.
     */
    public static double of(List<Point> points) {
        List<Point> top = lastThree(points);
        double plain = between(top.get(0), top.get(top.size() - 1));
        return top.size() < 3 ? plain : Math.max(plain, ofDifferences(top).orElse(plain));
    }

    /**
     * The slope that a site keeps up over two or three sizes; empty if it did not run at all of them. A site that is
     * steep only once, as a table's resizing is, gets the slope that it had before.
     */
    public static OptionalDouble lasting(List<Point> points) {
        if (points.stream().anyMatch(point -> point.y() <= 0)) {
            return OptionalDouble.empty();
        }
        double first = between(points.get(0), points.get(1));
        if (points.size() < 3) {
            return OptionalDouble.of(first);
        }
        double rising = ofDifferences(points).orElse(Math.min(first, between(points.get(1), points.get(2))));
        return OptionalDouble.of(Math.min(Math.min(rising, first + Tuning.DRIFT), ceiling(points)));
    }

    /**
     * A compiler may count a loop's first turns apart from the rest, which makes the rest look steeper. What each item
     * costs more is the same either way, so the slope is no more than that shows, or than that of n log n.
     */
    static double ceiling(List<Point> points) {
        return Math.max(ofNLogN(points), beyondLinear(points).orElse(STEEPEST));
    }

    /** Its slope over these sizes. */
    static double ofNLogN(List<Point> points) {
        return new Growth(1, 1).slopeAt(points.get(points.size() / 2).x());
    }

    /** The p in cost = a × size + b × size^p; empty when the cost of an item does not rise throughout. */
    public static OptionalDouble beyondLinear(List<Point> points) {
        List<Point> perItem = lastThree(points).stream()
                .map(point -> new Point(point.x(), point.y() / point.x()))
                .toList();
        if (perItem.size() < 3
                || perItem.get(2).y() < Tuning.LEVEL * perItem.get(0).y()) {
            return OptionalDouble.empty();
        }
        return ofDifferences(perItem).stream().map(power -> power + 1).findAny();
    }

    /** The b in cost = c + a × size + b × size × log₂ size. With two points, c is taken as 0. */
    public static double perDoubling(List<Point> points) {
        List<Point> top = lastThree(points);
        Point low = top.size() == 3 ? top.get(0) : new Point(0, 0);
        Point middle = top.get(top.size() - 2);
        Point high = top.get(top.size() - 1);
        return (marginal(middle, high) - marginal(low, middle))
                / (marginal(nLogN(middle), nLogN(high)) - marginal(nLogN(low), nLogN(middle)));
    }

    /** The cost of one more unit of size. */
    public static double marginal(Point low, Point high) {
        return (high.y() - low.y()) / (high.x() - low.x());
    }

    /** The cost at x on the log-log line through the two nearest points. */
    public static double at(List<Point> points, double x) {
        int high = 1;
        while (high < points.size() - 1 && points.get(high).x() < x) {
            high++;
        }
        Point low = points.get(high - 1);
        return low.y() * Math.pow(x / low.x(), between(low, points.get(high)));
    }

    /** The p in cost = c + a × size^p through three points; empty unless the cost rises throughout. */
    static OptionalDouble ofDifferences(List<Point> three) {
        double first = three.get(1).y() - three.get(0).y();
        double second = three.get(2).y() - three.get(1).y();
        if (first <= 0 || second <= 0) {
            return OptionalDouble.empty();
        }
        double below = three.get(0).x() / three.get(1).x();
        double above = three.get(2).x() / three.get(1).x();
        double low = 0;
        double high = STEEPEST;
        while (high - low > 1e-9) {
            double power = (low + high) / 2;
            if ((Math.pow(above, power) - 1) / (1 - Math.pow(below, power)) < second / first) {
                low = power;
            } else {
                high = power;
            }
        }
        return OptionalDouble.of(low);
    }

    private static Point nLogN(Point point) {
        return new Point(point.x(), point.x() == 0 ? 0 : point.x() * Math.log(point.x()) / Math.log(2));
    }

    private static List<Point> lastThree(List<Point> points) {
        return points.subList(Math.max(0, points.size() - 3), points.size());
    }
}
