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
    /** So much goes on of the steepening that the timed runs show. The rest was noise, or one cache's end. */
    private static final double LASTING = 0.5;

    private static final double MOST_STEEPENING = 0.5;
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
    private final double cacheSlope;
    private final double steepening;

    /**
     * What is added to a program's slope while its data outgrows one cache after another.
     *
     * @param onNewData more for work that is about linear, and so meets new data at nearly every turn. Work that grows much
     *     faster than its data, or much more slowly than n, mostly goes over what is in a cache already.
     */
    public record CacheCost(double onAnyData, double onNewData) {
        /** For a program that may read its data in order, or jump about in it. */
        public static final CacheCost UNKNOWN = new CacheCost(0, 0.13);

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

        private double slope(Growth growth) {
            return onAnyData + (Math.abs(growth.power() - 1) < ABOUT_LINEAR ? onNewData : 0);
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
        boolean outgrowsCaches = counted && bytesForEach > 0;
        cacheSlope = outgrowsCaches ? caches.slope(growth) : 0;
        steepening = outgrowsCaches ? lastingSteepening() : 0;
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
        if (within && Slopes.at(seconds, n) >= 4 * Tuning.TELLING_SECONDS) {
            return Slopes.at(seconds, n);
        }
        double rise = riseTo(n, cacheSlope + steepening);
        return n <= top.x() ? top.y() * rise : top.y() + growingPart() * (rise - 1);
    }

    /**
     * The same for a program that does not warm up, by its largest run alone. That repeats better, as the difference
     * between two runs is noisier than either.
     */
    public double steadyNetSeconds(long size) {
        return size <= top.x() ? netSeconds(size) : top.y() * riseTo((double) size, cacheSlope);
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

    /** Against the nearest run that is clearly shorter, since that has warmed up the most. */
    private double growingPart() {
        return seconds.stream()
                .filter(point -> shrunk(point) <= CLEARLY_LESS_WORK)
                .reduce((smaller, larger) -> larger)
                .map(earlier -> growingPart(earlier.y(), top.y(), shrunk(earlier)))
                .map(growing -> Math.max(LEAST_GROWING * top.y(), growing))
                .orElse(top.y());
    }

    /** Time that has been steeper than the work stays so in part, until the data is all in main memory. */
    private double lastingSteepening() {
        Point earlier = Curve.wellBelowLast(seconds);
        if (earlier.equals(top)) {
            return 0;
        }
        Point byWork = new Point(earlier.x(), top.y() * shrunk(earlier));
        double seen = Slopes.between(earlier, top) - Slopes.between(byWork, top);
        double trust = earlier.y() / (earlier.y() + Tuning.TELLING_SECONDS);
        return LASTING * trust * Math.max(0, Math.min(MOST_STEEPENING, seen));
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

    private double riseTo(double size, double slopeForCaches) {
        return rise(top.x(), size, n -> workSlopeAt(n) + (bytesAt(n) < UNCACHED_BYTES ? slopeForCaches : 0));
    }

    private double workSlopeAt(double n) {
        return growth.slopeAt(n) - mix.lagAt(n);
    }

    private double bytesAt(double n) {
        return topBytes + bytesForEach * Math.max(0, n - top.x());
    }
}
