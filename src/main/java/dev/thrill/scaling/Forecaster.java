package dev.thrill.scaling;

import dev.thrill.problem.Growth;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * Extends a curve beyond what was timed. The time of the largest run sets the level, and from there each site's work
 * grows at its own rate.
 */
public final class Forecaster {
    /** Data that outgrows one cache after another makes each turn slower, until it is all in main memory. */
    private static final double CACHE_SLOPE = 0.12;

    private static final double UNCACHED_BYTES = 2e9;
    private static final double ORDINARY_MACHINE_BYTES = 16.0 * (1 << 30);
    private static final int SLICES = 32;

    private final List<Point> seconds;
    private final Point top;
    private final Growth growth;
    private final double startUp;
    private final WorkMix mix;
    private final boolean counted;
    private final double topBytes;
    private final double bytesForEach;

    /** For a curve whose sites are not known. */
    public Forecaster(Curve curve, Growth growth, double startUp, double memoryNoise) {
        this(curve, growth, WorkMix.ofTotals(curve.work(), growth), startUp, memoryNoise);
    }

    /**
     * @param curve has at least one timed point
     * @param memoryNoise growth in memory below this many bytes is taken as none
     */
    public Forecaster(Curve curve, Growth growth, WorkMix mix, double startUp, double memoryNoise) {
        this.mix = mix;
        this.seconds = curve.seconds();
        this.top = seconds.get(seconds.size() - 1);
        this.growth = growth;
        this.startUp = startUp;
        counted = curve.work().size() >= 2;
        List<Point> memory = curve.memory();
        Point last = memory.isEmpty() ? new Point(1, 0) : memory.get(memory.size() - 1);
        Point earlier = memory.isEmpty() ? last : Curve.wellBelowLast(memory);
        topBytes = last.y();
        bytesForEach = last.y() - earlier.y() > memoryNoise ? Slopes.marginal(earlier, last) : 0;
    }

    /** At ten times the largest n timed, at each power of ten beyond that, and at the showcase size. */
    public List<Forecast> upTo(long showcase) {
        long first = 10 * Math.round(top.x());
        TreeSet<Long> sizes = new TreeSet<>(List.of(first));
        for (double n = 10; n < showcase; n *= 10) {
            if (n > 2 * first) {
                sizes.add(Math.round(n));
            }
        }
        if (showcase > top.x()) {
            sizes.add(showcase);
        }
        return sizes.stream().map(this::at).toList();
    }

    public Forecast at(long n) {
        double time = startUp + netSeconds(n);
        double decades = Math.max(0, Math.log10(n / top.x()));
        double doubtEachDecade = (counted ? 0.13 : 0.4) + (bytesForEach > 0 ? 0.25 : 0) + mix.lagAt(top.x()) / 2;
        double spread = Math.exp(0.3 + Math.min(1, 0.02 / top.y()) + doubtEachDecade * Math.pow(decades, 0.75));
        double bytes = bytesAt((double) n);
        double bytesLow = topBytes + (bytes - topBytes) / 2.5;
        // Growth too slow to see yet may still be like the square root of n.
        double bytesHigh = bytesForEach > 0 ? 2 * bytes : topBytes * (1 + Math.sqrt(n / top.x()) / 10);
        String need = bytes > ORDINARY_MACHINE_BYTES ? "; would need " + HumanUnits.bytes(bytes) : "";
        return new Forecast(
                n,
                time,
                time / spread,
                time * spread,
                bytes,
                bytesLow,
                bytesHigh,
                "about " + HumanUnits.time(time) + need);
    }

    /** Without start-up. Within the range that was timed, it is read from the curve. */
    public double netSeconds(long size) {
        double n = (double) size;
        boolean within = seconds.get(0).x() <= n && n <= top.x() && seconds.size() >= 2;
        if (within && Slopes.at(seconds, n) >= 4 * Tuning.TELLING_SECONDS) {
            return Slopes.at(seconds, n);
        }
        double rise = rise(top.x(), n, this::slopeAt);
        return n <= top.x() ? top.y() * rise : top.y() + growingPart() * (rise - 1);
    }

    /** Compiling to machine code costs about the same in every run, and that part of the time does not grow. */
    private double growingPart() {
        Point earlier = Curve.wellBelowLast(seconds);
        if (earlier.equals(top)) {
            return top.y();
        }
        double fromDifference = (top.y() - earlier.y()) / (1 - rise(top.x(), earlier.x(), this::slopeAt));
        return Math.max(0.4 * top.y(), Math.min(top.y(), fromDifference));
    }

    /** The factor by which a cost changes between two sizes, given its log-log slope at each size on the way. */
    static double rise(double from, double to, DoubleUnaryOperator slope) {
        double slice = Math.log(to / from) / SLICES;
        double total = 0;
        for (int i = 0; i < SLICES; i++) {
            total += slice * slope.applyAsDouble(from * Math.exp((i + 0.5) * slice));
        }
        return Math.exp(total);
    }

    private double slopeAt(double n) {
        boolean outgrowsCaches = counted && bytesForEach > 0 && bytesAt(n) < UNCACHED_BYTES;
        return growth.slopeAt(n) - mix.lagAt(n) + (outgrowsCaches ? CACHE_SLOPE : 0);
    }

    private double bytesAt(double n) {
        return topBytes + bytesForEach * Math.max(0, n - top.x());
    }
}
