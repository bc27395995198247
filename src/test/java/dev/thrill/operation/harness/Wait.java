package dev.thrill.operation.harness;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Polls. The scripts run this package on the product's libraries alone, which do not include Awaitility. */
public final class Wait {
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private Wait() {}

    public static void until(String what, Callable<Boolean> condition) throws Exception {
        until(what, PATIENCE, Duration.ofMillis(100), condition);
    }

    public static void until(String what, Duration patience, Duration pause, Callable<Boolean> condition)
            throws Exception {
        Instant deadline = Instant.now().plus(patience);
        while (!condition.call()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Waited " + patience.toSeconds() + " s for " + what);
            }
            Thread.sleep(pause.toMillis());
        }
    }
}
