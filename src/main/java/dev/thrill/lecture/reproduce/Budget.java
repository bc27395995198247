package dev.thrill.lecture.reproduce;

/** Time that is left to spend. */
record Budget(long deadlineNanos) {
    /** A run is begun only if this many times its prediction is left, since one cut short is time thrown away. */
    private static final double CAUTION = 1.2;

    /** Starting a process and making its input, which a prediction leaves out. */
    private static final double OVERHEAD_SECONDS = 0.3;

    static Budget of(double seconds) {
        return new Budget(System.nanoTime() + (long) (seconds * 1e9));
    }

    double secondsLeft() {
        return Math.max(0, (deadlineNanos - System.nanoTime()) / 1e9);
    }

    /** A part of what is left. Whatever the part does not use stays in this budget. */
    Budget share(double fraction) {
        return of(secondsLeft() * fraction);
    }

    boolean affords(double predictedSeconds) {
        return CAUTION * predictedSeconds + OVERHEAD_SECONDS <= secondsLeft();
    }
}
