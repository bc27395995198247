package dev.thrill.platform.monitoring;

import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.Workers;
import io.smallrye.health.api.HealthGroup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** Looks at the workers and the queue through the database, so every web server gives the same answer. */
@ApplicationScoped
class QueueMonitor {
    private final Queue queue;
    private final Workers workers;

    QueueMonitor(Queue queue, Workers workers) {
        this.queue = queue;
        this.workers = workers;
    }

    QueueOverview overview() {
        return QueueOverview.of(workers.alive(), queue.waiting());
    }

    /** It is no part of readiness: a server without workers should go on taking uploads. */
    @Produces
    @ApplicationScoped
    @HealthGroup("grading")
    HealthCheck grading() {
        return () -> {
            QueueOverview overview = overview();
            return HealthCheckResponse.named("A worker can take every waiting job")
                    .status(overview.grades() && overview.unservedLanguages().isEmpty())
                    .build();
        };
    }
}
