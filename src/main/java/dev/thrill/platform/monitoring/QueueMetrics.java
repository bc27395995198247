package dev.thrill.platform.monitoring;

import dev.thrill.platform.queue.Lane;
import dev.thrill.platform.queue.WorkerState;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The queue and all workers as Prometheus gauges. */
@Singleton
class QueueMetrics implements MeterBinder {
    private final QueueMonitor monitor;
    private @Nullable QueueOverview latest;
    private long readAt;

    QueueMetrics(QueueMonitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (Lane lane : Lane.values()) {
            gauge(
                            "thrill.queue.waiting",
                            now -> now.waiting().stream()
                                    .filter(line -> line.lane() == lane)
                                    .mapToLong(QueueOverview.Line::count)
                                    .sum())
                    .tag("lane", lane.name().toLowerCase(Locale.ROOT))
                    .register(registry);
        }
        gauge("thrill.queue.verdict.wait.seconds", now -> known(now.secondsToVerdict()))
                .register(registry);
        gauge("thrill.queue.report.wait.seconds", now -> known(now.secondsToReport()))
                .register(registry);
        for (WorkerState.Activity activity : WorkerState.Activity.values()) {
            gauge(
                            "thrill.workers",
                            now -> now.workers().stream()
                                    .filter(worker -> worker.activity() == activity)
                                    .count())
                    .tag("state", activity.name().toLowerCase(Locale.ROOT))
                    .register(registry);
        }
        gauge(
                        "thrill.workers.jobs.done",
                        now -> now.workers().stream()
                                .mapToLong(WorkerState::jobsDone)
                                .sum())
                .register(registry);
    }

    private Gauge.Builder<QueueMetrics> gauge(String name, ToDoubleFunction<QueueOverview> value) {
        return Gauge.builder(name, this, metrics -> value.applyAsDouble(metrics.recent()));
    }

    /** One scrape reads every gauge, and needs only one look at the database. */
    private synchronized QueueOverview recent() {
        if (latest == null || System.nanoTime() - readAt > TimeUnit.SECONDS.toNanos(1)) {
            latest = monitor.overview();
            readAt = System.nanoTime();
        }
        return latest;
    }

    private static double known(@Nullable Long seconds) {
        return seconds == null ? Double.POSITIVE_INFINITY : seconds.doubleValue();
    }
}
