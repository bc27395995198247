package dev.thrill.scaling;

import dev.thrill.problem.Growth;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Extends a curve beyond what was timed. The time of the largest run sets the level, and from there each site's work
 * grows at its own rate.
 */
public final class Forecaster {
    /** Time that was steeper still has just met a cache's end, and does not go on like that. */
    private static final double MOST_STEEPENING = 0.15;
    /** Data too small to show in peak memory is taken to outgrow caches until n is so many times as large. */
    private static final double UNSEEN_DATA_SPAN = 10;

    private static final double CLEARLY_LESS_WORK = 0.6;
    /** A sweep ends on a run of which about so much grows. Where less seems to, the run before it was disturbed. */
    private static final double LEAST_GROWING = 0.6;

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
    private final CacheCost caches;

    /**
     * What is added to a program's slope while its data outgrows one cache after another.
     *
     * @param onNewData more for work that is about linear, and so meets new data at nearly every turn. Work that grows much
     *     faster than its data, or much more slowly than n, mostly goes over what is in a cache already.
     */
    public record CacheCost(double onAnyData, double onNewData) {
        /** For a program that may read its data in order, or jump about in it. */
        public static final CacheCost UNKNOWN = new CacheCost(0, 0.13);

        private static final CacheCost NONE = new CacheCost(0, 0);
        private static final double ON_ANY_DATA = 0.02;
        private static final double WHEN_ALWAYS_WAITING = 0.2;
        private static final double ABOUT_LINEAR = 0.2;

        /**
         * Counts cannot tell reading in order from jumping about, but time can: a program that jumps already waits for memory.
         *
         * @param busySeconds how long a run's instructions would take with nothing to wait for
         */
        public static CacheCost of(double busySeconds, double seconds) {
            return new CacheCost(ON_ANY_DATA, WHEN_ALWAYS_WAITING * Math.max(0, 1 - busySeconds / seconds));
        }

        /** Waiting and steepening are two signs of the same cost, so they are not added. */
        private double slope(Growth growth, double steepening) {
            return onAnyData + Math.max(steepening, Math.abs(growth.power() - 1) < ABOUT_LINEAR ? onNewData : 0);
        }
    }

    /** For a curve whose sites are not known. */
    public Forecaster(Curve curve, Growth growth, double startUp, double memoryNoise) {
        this(curve, growth, WorkMix.ofTotals(curve.work(), growth), CacheCost.UNKNOWN, startUp, memoryNoise);
    }

    /**
     * @param curve has at least one timed point
     * @param memoryNoise growth in memory below this many bytes is taken as none
     */
    public Forecaster(Curve curve, Growth growth, WorkMix mix, CacheCost caches, double startUp, double memoryNoise) {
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
        this.caches = counted && memoryGrows() ? caches : CacheCost.NONE;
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
        double doubtEachDecade = (counted ? 0.13 : 0.4) + (memoryGrows() ? 0.15 : 0) + Math.abs(mix.lagAt(top.x())) / 2;
        double spread = Math.exp(0.3 + Math.min(1, 0.02 / top.y()) + doubtEachDecade * Math.pow(decades, 0.75));
        // Data too small to show in peak memory can still outgrow a cache, and that only ever adds time.
        double cliff = Math.exp(0.25 * Math.min(1, decades));
        double bytes = bytesAt((double) n);
        double bytesLow = topBytes + (bytes - topBytes) / 2.5;
        // Growth too slow to see yet may still be like the square root of n.
        double bytesHigh = memoryGrows() ? 2 * bytes : topBytes * (1 + Math.sqrt(n / top.x()) / 10);
        String need = bytes > ORDINARY_MACHINE_BYTES ? "; would need " + HumanUnits.bytes(bytes) : "";
        return new Forecast(
                n,
                time,
                time / spread,
                time * spread * cliff,
                bytes,
                bytesLow,
                bytesHigh,
                "about " + HumanUnits.time(time) + need);
    }

    /** By more than the noise, over the runs that were timed. */
    public boolean memoryGrows() {
        return bytesForEach > 0;
    }

    /** Without start-up. Within the range that was timed, it is read from the curve. */
    public double netSeconds(long size) {
        double n = (double) size;
        boolean within = seconds.get(0).x() <= n && n <= top.x() && seconds.size() >= 2;
        return within && Slopes.at(seconds, n) >= 4 * Tuning.TELLING_SECONDS
                ? Slopes.at(seconds, n)
                : fromLargestRun(n, growingPart(), steepening());
    }

    /**
     * The same, with as little as can be taken from the shorter runs. That repeats better, as they hold more warming up,
     * and the difference between two runs is noisier than either.
     */
    public double repeatableNetSeconds(long size, boolean warmsUp) {
        return fromLargestRun((double) size, warmsUp ? growingPart() : top.y(), 0);
    }

    private double fromLargestRun(double n, double growing, double steepening) {
        double forCaches = caches.slope(growth, steepening);
        double rise = rise(top.x(), n, this::workSlopeAt) * Math.pow(Math.min(n, uncachedSize()) / top.x(), forCaches);
        return n <= top.x() ? top.y() * rise : top.y() + growing * (rise - 1);
    }

    /**
     * The part of a run's time that grows with n. Compiling to machine code costs about the same in a shorter run, and so
     * drops out of their difference.
     *
     * @param shrunk the shorter run's work, as a part of the longer one's
     */
    public static double growingPart(double shorter, double longer, double shrunk) {
        return Math.min(longer, (longer - shorter) / (1 - shrunk));
    }

    /** Against the nearest shorter run, since that has warmed up the most. */
    private double growingPart() {
        return shorterRuns()
                .findFirst()
                .map(earlier -> growingPart(earlier.y(), top.y(), shrunk(earlier)))
                .map(growing -> Math.max(LEAST_GROWING * top.y(), growing))
                .orElse(top.y());
    }

    /** By how much time has been steeper than work. Noise can make one run look so, so a second must agree if there is one. */
    private double steepening() {
        double seen = shorterRuns()
                .limit(2)
                .mapToDouble(earlier -> Slopes.between(earlier, new Point(top.x(), top.y() * shrunk(earlier))))
                .min()
                .orElse(0);
        return counted ? Math.max(0, Math.min(MOST_STEEPENING, seen)) : 0;
    }

    /** Those with clearly less work than the largest, the nearest first. */
    private Stream<Point> shorterRuns() {
        return seconds.stream()
                .filter(point -> shrunk(point) <= CLEARLY_LESS_WORK)
                .sorted(Comparator.comparingDouble(Point::x).reversed());
    }

    /** The n from which caches add no more to the slope. */
    private double uncachedSize() {
        return memoryGrows()
                ? top.x() + Math.max(0, UNCACHED_BYTES - topBytes) / bytesForEach
                : UNSEEN_DATA_SPAN * top.x();
    }

    /** The work at this point, as a part of that in the largest run. */
    private double shrunk(Point earlier) {
        return rise(top.x(), earlier.x(), this::workSlopeAt);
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

    private double workSlopeAt(double n) {
        return growth.slopeAt(n) - mix.lagAt(n);
    }

    private double bytesAt(double n) {
        return topBytes + bytesForEach * Math.max(0, n - top.x());
    }
}
