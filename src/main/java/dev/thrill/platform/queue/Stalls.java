package dev.thrill.platform.queue;

import java.time.Duration;

/**
 * Notices that the process stood still, as when it is suspended or its virtual machine is moved. Clocks ran on
 * meanwhile, so a program may seem to have passed its time limit.
 */
final class Stalls {
    private final long limitNanos;
    private long lastTick = System.nanoTime();
    private int count;

    Stalls(Duration limit) {
        this.limitNanos = limit.toNanos();
    }

    /** How many stalls there have been. Any gap between calls longer than the limit counts as one. */
    synchronized int tick() {
        long now = System.nanoTime();
        if (now - lastTick > limitNanos) {
            count++;
        }
        lastTick = now;
        return count;
    }
}
