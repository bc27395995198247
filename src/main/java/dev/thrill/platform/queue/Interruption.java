package dev.thrill.platform.queue;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Interrupts a thread only within work that allows it, since an interrupt breaks a database connection. */
final class Interruption {
    private @Nullable Thread working;
    private boolean demanded;

    synchronized void demand() {
        demanded = true;
        if (working != null) {
            working.interrupt();
        }
    }

    /** Empty if an interruption was demanded before the work ended. */
    <T> Optional<T> allowIn(Supplier<T> work) {
        if (!begin()) {
            return Optional.empty();
        }
        try {
            T result = work.get();
            return end() ? Optional.of(result) : Optional.empty();
        } catch (RuntimeException failure) {
            // Interrupted work fails in whatever way the call that it was in does.
            if (end()) {
                throw failure;
            }
            return Optional.empty();
        } finally {
            end();
        }
    }

    private synchronized boolean begin() {
        working = demanded ? null : Thread.currentThread();
        return !demanded;
    }

    /** Whether the work was left alone. */
    private synchronized boolean end() {
        working = null;
        if (demanded) {
            Thread.interrupted();
        }
        return !demanded;
    }
}
