package dev.thrill.platform.queue;

import dev.thrill.platform.database.Queries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Duration;

/**
 * What a worker may do to a job that it holds. Taking a job raises its version, and every write here is in one
 * transaction with a check of that version: a worker that returns after its lease ended changes nothing.
 */
@ApplicationScoped
@Transactional(TxType.REQUIRES_NEW)
class Leases {
    private final FairTurns turns;
    private final QueueSettings settings;

    Leases(FairTurns turns, QueueSettings settings) {
        this.turns = turns;
        this.settings = settings;
    }

    void update(Lease lease, Runnable store) {
        // Progress that a crash loses is made again, so the work need not wait for the disk.
        Queries.update("set local synchronous_commit = off");
        hold(lease, store);
    }

    void finish(Lease lease, Runnable store) {
        hold(lease, store);
        Queries.update(
                "delete from job where kind = ?1 and subject = ?2",
                lease.job().kind(),
                lease.job().subject());
        turns.passOn(lease.job());
    }

    /** With no delay the job keeps its place in its lane. */
    void putBack(Lease lease, Lane lane, Duration delay, int failures, Runnable store) {
        hold(lease, store);
        Queries.update(
                """
                update job set picked = false, picked_by = null, last_heartbeat = null, version = version + 1,
                    priority = ?1, consecutive_failures = ?2,
                    execution_time = case when ?3 > 0 then now() + ?3 * interval '1 millisecond'
                                          else execution_time end
                where kind = ?4 and subject = ?5""",
                lane.priority,
                failures,
                delay.toMillis(),
                lease.job().kind(),
                lease.job().subject());
        turns.passOn(lease.job());
    }

    boolean othersWait() {
        return Queries.sql(Boolean.class, """
                select exists (select from job where not picked and priority >= ?1 and execution_time <= now())""", Lane.TURN.priority).getSingleResult();
    }

    private void hold(Lease lease, Runnable store) {
        // A worker that freezes inside this transaction must not keep the job locked past its lease.
        Queries.sql(
                        String.class,
                        "select set_config('idle_in_transaction_session_timeout', ?1, true)",
                        String.valueOf(settings.lease().toMillis()))
                .getSingleResult();
        turns.lock(lease.job());
        boolean lost = Queries.sql(
                        Long.class, """
                select version from job where kind = ?1 and subject = ?2 and version = ?3
                for update""", lease.job().kind(), lease.job().subject(), lease.version())
                .uniqueResultOptional()
                .isEmpty();
        if (lost) {
            throw new LeaseLostException(lease.job());
        }
        store.run();
    }

    /** A job as it was when a worker took it. */
    record Lease(QueuedJob job, Lane lane, long version, int failures) {}
}
