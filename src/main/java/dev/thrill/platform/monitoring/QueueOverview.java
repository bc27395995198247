package dev.thrill.platform.monitoring;

import dev.thrill.platform.queue.Lane;
import dev.thrill.platform.queue.Queue.Waiting;
import dev.thrill.platform.queue.WorkerState;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The workers and the queue at one moment.
 *
 * @param secondsToVerdict how long a new upload would wait for its answers to be checked; null with no able worker
 * @param secondsToReport how long it would wait for its measuring to begin
 * @param unservedLanguages languages that have jobs waiting and no worker
 */
public record QueueOverview(
        List<WorkerState> workers,
        List<Line> waiting,
        @Nullable Long secondsToVerdict,
        @Nullable Long secondsToReport,
        List<String> unservedLanguages) {

    static QueueOverview of(List<WorkerState> workers, List<Waiting> waiting) {
        long looks = count(waiting, Lane.FIRST_LOOK);
        return new QueueOverview(
                workers,
                waiting.stream().map(Line::of).toList(),
                seconds(WorkerState.expectedWait(workers, null, looks, 0)),
                seconds(WorkerState.expectedWait(workers, null, looks, looks + count(waiting, Lane.TURN))),
                waiting.stream()
                        .filter(line -> line.lane() != Lane.SPARE_TIME)
                        .map(Waiting::language)
                        .filter(Objects::nonNull)
                        .filter(language -> workers.stream().noneMatch(worker -> worker.takes(language)))
                        .distinct()
                        .sorted()
                        .toList());
    }

    boolean grades() {
        return secondsToVerdict != null;
    }

    private static long count(List<Waiting> waiting, Lane lane) {
        return waiting.stream()
                .filter(line -> line.lane() == lane)
                .mapToLong(Waiting::count)
                .sum();
    }

    private static @Nullable Long seconds(@Nullable Duration wait) {
        return wait == null ? null : wait.toSeconds();
    }

    /** Jobs that wait in one lane for the same thing. */
    public record Line(Lane lane, String kind, @Nullable String language, long count, long longestWaitSeconds) {
        static Line of(Waiting waiting) {
            long seconds = Duration.between(waiting.since(), Instant.now()).toSeconds();
            return new Line(waiting.lane(), waiting.kind(), waiting.language(), waiting.count(), Math.max(0, seconds));
        }
    }
}
