package dev.thrill.scaling;

import dev.thrill.problem.Growth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Predicts one program's time at a new size from as little as one run: the nearest run fixes the constant, and the
 * step's declared growth gives the shape. A slope fitted to a few short runs would be mostly noise, so it takes
 * from {@link Forecaster}, which has a whole sweep to go on, only the way to extend a curve.
 */
public final class Predictor {
    /** Shorter runs are lost in the jitter of starting a process. */
    public static final double MEASURABLE_SECONDS = 0.05;

    /** Longer runs are mostly past the just-in-time compiler, so the slope between them means something. */
    public static final double STEADY_SECONDS = 0.3;

    private static final double MOST_DRIFT = 0.2;

    private final Growth growth;
    private final NavigableMap<Long, Double> runs = new TreeMap<>();

    public Predictor(Growth growth) {
        this.growth = growth;
    }

    public Predictor copy() {
        Predictor copy = new Predictor(growth);
        copy.runs.putAll(runs);
        return copy;
    }

    /** Of two runs at one size it keeps the quicker, since interference only ever adds time. */
    public void add(long n, double seconds) {
        runs.merge(Math.max(1, n), seconds, Math::min);
    }

    /** Empty until some run has been long enough to measure. */
    public OptionalDouble seconds(long n) {
        List<Map.Entry<Long, Double>> measurable = lastingAtLeast(MEASURABLE_SECONDS);
        if (measurable.isEmpty()) {
            return OptionalDouble.empty();
        }
        Map.Entry<Long, Double> anchor = measurable.stream()
                .filter(run -> run.getKey() <= n)
                .reduce((smaller, larger) -> larger)
                .orElse(measurable.get(0));
        return OptionalDouble.of(scale(anchor.getKey(), anchor.getValue(), n));
    }

    /** Like {@link #seconds}, but a run too short to measure counts as only just too short. Infinite before any run. */
    public double cautiousSeconds(long n) {
        if (runs.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        return seconds(n).orElseGet(() -> scale(runs.lastKey(), MEASURABLE_SECONDS, n));
    }

    /** The largest n, up to the limit, that should take no longer than this. */
    public long sizeFor(double seconds, long limit) {
        long low = 1;
        long high = limit;
        while (low < high) {
            long middle = low + (high - low + 1) / 2;
            if (cautiousSeconds(middle) <= seconds) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The largest size run so far, or 0. */
    public long largestSize() {
        return runs.isEmpty() ? 0 : runs.lastKey();
    }

    public double secondsAtLargestSize() {
        return runs.isEmpty() ? 0 : runs.lastEntry().getValue();
    }

    /** The time at the largest size over the time at the size before; 0 until there are two. */
    public double lastGrowth() {
        Map.Entry<Long, Double> before = runs.lowerEntry(largestSize());
        return before == null ? 0 : secondsAtLargestSize() / before.getValue();
    }

    /** The log-log slope that a growth has between two sizes. It is exact, since reports print it in full. */
    public static double slope(Growth growth, long from, long to) {
        double logRise = Math.log((double) Math.max(3, to)) / Math.log((double) Math.max(3, from));
        return growth.power() + growth.logs() * Math.log(logRise) / Math.log((double) to / from);
    }

    private double scale(long from, double seconds, long to) {
        double drift = drift();
        return seconds * Forecaster.rise((double) from, (double) Math.max(1, to), n -> growth.slopeAt(n) + drift);
    }

    /** Caches bend the declared slope. Half of the bend between the last two steady runs is believed. */
    private double drift() {
        List<Map.Entry<Long, Double>> steady = lastingAtLeast(STEADY_SECONDS);
        for (int i = steady.size() - 2; i >= 0; i--) {
            Map.Entry<Long, Double> last = steady.get(steady.size() - 1);
            Map.Entry<Long, Double> earlier = steady.get(i);
            double span = (double) last.getKey() / earlier.getKey();
            if (span >= 3) {
                double measured = Math.log(last.getValue() / earlier.getValue()) / Math.log(span);
                double bend = measured - slope(growth, earlier.getKey(), last.getKey());
                return Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, bend)) / 2;
            }
        }
        return 0;
    }

    /** A slow run below a quick one was disturbed, so only the unbroken series of the largest sizes counts. */
    private List<Map.Entry<Long, Double>> lastingAtLeast(double seconds) {
        long lastQuick = runs.entrySet().stream()
                .filter(run -> run.getValue() < seconds)
                .mapToLong(Map.Entry::getKey)
                .max()
                .orElse(0);
        return List.copyOf(runs.tailMap(lastQuick, false).entrySet());
    }
}
