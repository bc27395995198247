package dev.thrill.lecture.timing;

import dev.thrill.scaling.Predictor;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;

/**
 * Short runs at growing sizes, made only to give a {@link Predictor} something to go on.
 *
 * @param from the first size
 * @param limit no run is larger
 * @param seconds a run this long ends the rehearsal
 */
public record PilotRuns(long from, long limit, double seconds) {
    private static final int LONGEST_LEAP = 200;
    private static final double BEYOND_DOUBT_SECONDS = 2;
    private static final double SEEN_GROWTH = 2;

    /** Also ends when a run fails, or once {@code enough} holds. */
    public void perform(Predictor predictor, LongFunction<Timing> run, BooleanSupplier enough) {
        while (!isSettled(predictor) && !enough.getAsBoolean()) {
            long last = predictor.largestSize();
            long n = last == 0 ? from : next(predictor, last);
            if (n <= last || n > limit) {
                return;
            }
            Timing timing = run.apply(n);
            if (!timing.answered()) {
                return;
            }
            predictor.add(n, timing.seconds());
        }
    }

    /** One slow run may be a hiccup of the machine. It is believed when it is long, or when time is seen to grow. */
    private boolean isSettled(Predictor predictor) {
        double last = predictor.secondsAtLargestSize();
        return last >= seconds && (last >= BEYOND_DOUBT_SECONDS || predictor.lastGrowth() >= SEEN_GROWTH);
    }

    private long next(Predictor predictor, long last) {
        double wanted = Math.max(1.5 * seconds, 1.5 * SEEN_GROWTH * Math.min(predictor.secondsAtLargestSize(), 1));
        double aimed = Math.min((double) predictor.sizeFor(wanted, limit), (double) last * LONGEST_LEAP);
        return Math.min(limit, (long) Math.max(aimed, 1.5 * last + 1));
    }
}
