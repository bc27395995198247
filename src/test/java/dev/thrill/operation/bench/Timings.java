package dev.thrill.operation.bench;

import java.util.ArrayList;
import java.util.List;

/** Durations in milliseconds. */
final class Timings {
    private final List<Double> milliseconds = new ArrayList<>();

    synchronized void addSince(long nanoTime) {
        milliseconds.add((System.nanoTime() - nanoTime) / 1e6);
    }

    synchronized int count() {
        return milliseconds.size();
    }

    /** By nearest rank; not a number when nothing was timed. */
    synchronized double percentile(double percent) {
        milliseconds.sort(null);
        return milliseconds.isEmpty()
                ? Double.NaN
                : milliseconds.get((int) Math.ceil(percent / 100 * milliseconds.size()) - 1);
    }
}
