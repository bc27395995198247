package dev.thrill.lecture.timing;

import dev.thrill.scaling.HumanUnits;
import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Says how a long run is going: on one rewritten line in a terminal, else in lines that come ever more seldom. */
final class ProgressLine implements AutoCloseable {
    static final double LONG_RUN_SECONDS = 2;

    private static final int WIDTH = 78;

    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
    private final long started = System.nanoTime();
    private final PrintWriter log;
    private final OptionalDouble estimate;
    private final boolean terminal;
    private double nextSeconds = LONG_RUN_SECONDS;
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // It repeats until close.
    ProgressLine(PrintWriter log, OptionalDouble estimate, boolean terminal) {
        this.log = log;
        this.estimate = estimate;
        this.terminal = terminal;
        if (estimate.orElse(0) >= LONG_RUN_SECONDS) {
            double seconds = estimate.getAsDouble();
            log.println("Estimate: about " + HumanUnits.time(seconds)
                    + (seconds < 60 ? "." : ", or " + FamiliarDuration.describe(seconds) + ". Ctrl-C stops it."));
            log.flush();
        }
        ticker.scheduleAtFixedRate(this::tick, 1, 1, TimeUnit.SECONDS);
    }

    static String text(double elapsed, OptionalDouble estimate) {
        String gone = HumanUnits.time(Math.floor(elapsed)) + " gone";
        if (estimate.isEmpty()) {
            return gone;
        }
        double total = estimate.getAsDouble();
        return elapsed >= total
                ? gone + ", past the estimate of " + HumanUnits.time(total)
                : gone + ", " + (int) (100 * elapsed / total) + "% of the estimate, about "
                        + HumanUnits.time(Math.ceil(total - elapsed)) + " to go";
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticker.shutdownNow();
        if (terminal) {
            log.print("\r" + " ".repeat(WIDTH) + "\r");
            log.flush();
        }
    }

    private synchronized void tick() {
        double elapsed = (System.nanoTime() - started) / 1e9;
        if (closed || elapsed < nextSeconds) {
            return;
        }
        String text = text(elapsed, estimate);
        if (terminal) {
            log.print("\r" + text + " ".repeat(Math.max(0, WIDTH - text.length())));
        } else {
            log.println(text);
            nextSeconds = elapsed * 1.5;
        }
        log.flush();
    }
}
