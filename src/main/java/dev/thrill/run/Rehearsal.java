package dev.thrill.run;

import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;

/**
 * Short runs at growing sizes, made only to give a {@link Predictor} something to go on.
 *
 * @param from the first size
 * @param limit no run is larger
 * @param seconds a run this long ends the rehearsal
 */
public record Rehearsal(long from, long limit, double seconds) {
    private static final int LONGEST_LEAP = 200;

    /** Also ends when a run fails, or once {@code enough} holds. */
    public void perform(Predictor predictor, LongFunction<Timing> run, BooleanSupplier enough) {
        while (predictor.secondsAtLargestSize() < seconds && !enough.getAsBoolean()) {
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

    private long next(Predictor predictor, long last) {
        double aimed = Math.min((double) predictor.sizeFor(1.5 * seconds, limit), (double) last * LONGEST_LEAP);
        return Math.min(limit, (long) Math.max(aimed, 1.5 * last + 1));
    }
}
