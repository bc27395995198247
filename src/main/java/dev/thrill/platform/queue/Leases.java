package dev.thrill.platform.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Duration;
import org.hibernate.Session;

/**
 * What a worker may do to a job that it holds. Taking a job raises its version, and every write here is in one
 * transaction with a check of that version: a worker that returns after its lease ended changes nothing.
 */
@ApplicationScoped
@Transactional(TxType.REQUIRES_NEW)
class Leases {
    private final Session database;
    private final FairTurns turns;
    private final QueueSettings settings;

    Leases(Session database, FairTurns turns, QueueSettings settings) {
        this.database = database;
        this.turns = turns;
        this.settings = settings;
    }

    void update(Lease lease, Runnable store) {
        // Progress that a crash loses is made again, so the work need not wait for the disk.
        database.createNativeMutationQuery("set local synchronous_commit = off").executeUpdate();
        hold(lease, store);
    }

    void finish(Lease lease, Runnable store) {
        hold(lease, store);
        database.createNativeMutationQuery("delete from job where kind = :kind and subject = :subject")
                .setParameter("kind", lease.job().kind())
                .setParameter("subject", lease.job().subject())
                .executeUpdate();
        turns.passOn(lease.job());
    }

    /** With no delay the job keeps its place in its lane. */
    void putBack(Lease lease, Lane lane, Duration delay, int failures, Runnable store) {
        hold(lease, store);
        database.createNativeMutationQuery("""
                update job set picked = false, picked_by = null, last_heartbeat = null, version = version + 1,
                    priority = :priority, consecutive_failures = :failures,
                    execution_time = case when :delay > 0 then now() + :delay * interval '1 millisecond'
                                          else execution_time end
                where kind = :kind and subject = :subject""")
                .setParameter("priority", lane.priority)
                .setParameter("failures", failures)
                .setParameter("delay", delay.toMillis())
                .setParameter("kind", lease.job().kind())
                .setParameter("subject", lease.job().subject())
                .executeUpdate();
        turns.passOn(lease.job());
    }

    boolean othersWait() {
        return database.createNativeQuery("""
                select exists (select from job where not picked and priority >= :turn and execution_time <= now())""", Boolean.class)
                .setParameter("turn", Lane.TURN.priority)
                .getSingleResult();
    }

    private void hold(Lease lease, Runnable store) {
        // A worker that freezes inside this transaction must not keep the job locked past its lease.
        database.createNativeQuery(
                        "select set_config('idle_in_transaction_session_timeout', :limit, true)", String.class)
                .setParameter("limit", String.valueOf(settings.lease().toMillis()))
                .getSingleResult();
        turns.lock(lease.job());
        boolean lost = database.createNativeQuery("""
                select version from job where kind = :kind and subject = :subject and version = :version
                for update""", Long.class)
                .setParameter("kind", lease.job().kind())
                .setParameter("subject", lease.job().subject())
                .setParameter("version", lease.version())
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
