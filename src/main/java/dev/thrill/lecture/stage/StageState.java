package dev.thrill.lecture.stage;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The present state of one stage. Each change wakes the pages that wait for one, and is saved in the background. */
final class StageState implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(StageState.class.getName());
    private static final int LAST_SAVE_SECONDS = 10;

    /**
     * @param activity what the stage is busy with; empty when it is idle
     * @param notice why the last thing asked for came to nothing; else empty
     */
    record State(long version, Performance performance, String activity, String notice, boolean saved) {}

    /** A slow or absent database must not hold up the clock. */
    private final ExecutorService saving = Executors.newSingleThreadExecutor();

    private final Consumer<Performance> saver;
    private State state;

    StageState(Performance performance, Consumer<Performance> saver) {
        this.saver = saver;
        // Versions start from the time, so that a page never takes a reopened stage for the one it knew.
        state = new State(System.currentTimeMillis(), performance, "", "", true);
    }

    synchronized Performance performance() {
        return state.performance();
    }

    /** The state once its version differs from the one given, or when patience runs out. */
    synchronized State after(long version, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (state.version() == version && !saving.isShutdown() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return state;
    }

    synchronized void change(UnaryOperator<Performance> change) {
        Performance changed = change.apply(state.performance());
        if (!changed.equals(state.performance()) && !saving.isShutdown()) {
            publish(changed, state.activity(), state.notice(), state.saved());
            saving.execute(() -> save(changed));
        }
    }

    synchronized void activity(String activity) {
        publish(state.performance(), activity, state.notice(), state.saved());
    }

    synchronized void notice(String notice) {
        if (!notice.equals(state.notice())) {
            publish(state.performance(), state.activity(), notice, state.saved());
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            if (!state.saved() && !saving.isShutdown()) {
                Performance last = state.performance();
                saving.execute(() -> save(last));
            }
            saving.shutdown();
            notifyAll();
        }
        try {
            if (!saving.awaitTermination(LAST_SAVE_SECONDS, TimeUnit.SECONDS)) {
                LOG.log(System.Logger.Level.WARNING, "A stage closed before its last change was saved");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void save(Performance performance) {
        try {
            saver.accept(performance);
            saved(true);
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.WARNING, "A performance could not be saved: " + e);
            saved(false);
        }
    }

    private synchronized void saved(boolean saved) {
        if (saved != state.saved()) {
            publish(state.performance(), state.activity(), state.notice(), saved);
        }
    }

    private void publish(Performance performance, String activity, String notice, boolean saved) {
        state = new State(state.version() + 1, performance, activity, notice, saved);
        notifyAll();
    }
}
