package dev.thrill.platform.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A worker as it last described itself.
 *
 * @param fault why it takes no jobs
 * @param lookSeconds how long its first looks have lately taken
 * @param turnSeconds how long its other jobs have lately taken
 * @param doing the kind of job that it holds, unless that would give way
 */
public record WorkerState(
        String name,
        List<String> languages,
        int cores,
        @Nullable String fault,
        Instant startedAt,
        long jobsDone,
        double lookSeconds,
        double turnSeconds,
        @Nullable String doing) {

    public enum Activity {
        IDLE,
        BUSY,
        FAULTY
    }

    public Activity activity() {
        if (fault != null) {
            return Activity.FAULTY;
        }
        return doing == null ? Activity.IDLE : Activity.BUSY;
    }

    public boolean takes(@Nullable String language) {
        return fault == null && (language == null || languages.contains(language));
    }

    /** How long until a job starts behind so many first looks and turns; null when no worker takes its language. */
    public static @Nullable Duration expectedWait(
            List<WorkerState> workers, @Nullable String language, long looks, long turns) {
        List<WorkerState> able =
                workers.stream().filter(worker -> worker.takes(language)).toList();
        if (able.isEmpty()) {
            return null;
        }
        double looksPerSecond =
                able.stream().mapToDouble(worker -> 1 / worker.lookSeconds).sum();
        double turnsPerSecond =
                able.stream().mapToDouble(worker -> 1 / worker.turnSeconds).sum();
        // A job that is running is on average half done.
        double running = able.stream().allMatch(worker -> worker.doing != null) ? 0.5 : 0;
        double seconds = (double) looks / looksPerSecond + ((double) turns + running) / turnsPerSecond;
        return Duration.ofSeconds((long) Math.ceil(seconds));
    }
}
