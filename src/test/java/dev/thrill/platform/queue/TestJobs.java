package dev.thrill.platform.queue;

import static org.awaitility.Awaitility.await;

import dev.thrill.platform.queue.Leases.Lease;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hibernate.Session;

/** No worker runs in tests. A test does the jobs that it cares about here, with the real handlers and leases. */
@Singleton
public class TestJobs {
    @Inject
    Session database;

    @Inject
    Queue queue;

    @Inject
    Tries tries;

    @Inject
    Leases leases;

    @Inject
    @Any
    Instance<JobHandler> handlers;

    /** One full try at a job that is waiting. */
    public void run(String kind, long subject) {
        attempt(kind, subject, Lane.TURN);
    }

    /** One try as a first look, which is brief if any other job waits. */
    public void look(String kind, long subject) {
        attempt(kind, subject, Lane.FIRST_LOOK);
    }

    /** Ends a waiting job as a worker does: {@code store} runs in the transaction that holds the job's locks. */
    public void finish(String kind, long subject, Runnable store) {
        leases.finish(QuarkusTransaction.requiringNew().call(() -> take(kind, subject, Lane.TURN)), store);
    }

    /** Waits until the account has a job of this kind, runs its oldest, and returns that job's subject. */
    public long runNextOf(String kind, long accountId) {
        long subject = await().atMost(Duration.ofMinutes(1))
                .until(() -> subjects(kind, accountId), found -> !found.isEmpty())
                .get(0);
        run(kind, subject);
        return subject;
    }

    private List<Long> subjects(String kind, long accountId) {
        return QuarkusTransaction.requiringNew()
                .call(() -> database.createNativeQuery(
                                "select subject from job where kind = ?1 and owner = ?2 order by subject", Long.class)
                        .setParameter(1, kind)
                        .setParameter(2, accountId)
                        .getResultList());
    }

    private void attempt(String kind, long subject, Lane lane) {
        JobHandler handler = handlers.stream()
                .filter(candidate -> candidate.kind().equals(kind))
                .findFirst()
                .orElseThrow();
        JobRun run = new JobRun(
                QuarkusTransaction.requiringNew().call(() -> take(kind, subject, lane)), leases, () -> false);
        // As on a worker, the try has a thread and a request context of its own.
        CompletableFuture.runAsync(() -> tries.attempt(handler, run, () -> false), task -> new Thread(task).start())
                .join();
    }

    private Lease take(String kind, long subject, Lane lane) {
        QueuedJob job = queue.find(kind, subject)
                .orElseThrow(() -> new AssertionError("No job " + kind + " " + subject + " is waiting"))
                .job();
        Object[] row = database.createNativeQuery("""
                        with taken as (update job set picked = true, version = version + 1, last_heartbeat = now()
                                       where kind = ?1 and subject = ?2 returning version, consecutive_failures)
                        select * from taken""", Object[].class)
                .setParameter(1, kind)
                .setParameter(2, subject)
                .getSingleResult();
        return new Lease(job, lane, (Long) row[0], (Integer) row[1]);
    }
}
