package dev.thrill.platform.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;

/** Fairness: decides which of an account's jobs of one kind stand in the lanes that compete with other accounts. */
@ApplicationScoped
@Transactional(TxType.MANDATORY)
class FairTurns {
    /** A correction sent while an earlier upload waits to be measured still gets its verdict early; a flood does not. */
    private static final int MOST_JOBS_WITH_A_FIRST_LOOK = 3;

    private final EntityManager database;

    FairTurns(EntityManager database) {
        this.database = database;
    }

    /** Held to the end of the transaction, so that a job arriving as another leaves is never stranded. */
    void lock(QueuedJob job) {
        if (job.owner() != null) {
            lock(job.kind(), job.owner());
        }
    }

    void lock(String kind, long owner) {
        database.createNativeQuery("select cast(pg_advisory_xact_lock(hashtextextended(:kind, :owner)) as text)")
                .setParameter("kind", kind)
                .setParameter("owner", owner)
                .getSingleResult();
    }

    Lane laneForNew(QueuedJob job) {
        if (job.owner() == null) {
            return Lane.BACKGROUND;
        }
        boolean early = (Boolean) database.createNativeQuery("""
                select count(*) < :most and count(*) filter (where priority = :first) = 0
                from job where owner = :owner and kind = :kind""")
                .setParameter("most", MOST_JOBS_WITH_A_FIRST_LOOK)
                .setParameter("first", Lane.FIRST_LOOK.priority)
                .setParameter("owner", job.owner())
                .setParameter("kind", job.kind())
                .getSingleResult();
        return early ? Lane.FIRST_LOOK : Lane.BACKLOG;
    }

    /** Once the owner has nothing in the upper lanes, their oldest waiting job joins the end of the round. */
    void passOn(QueuedJob job) {
        if (job.owner() == null) {
            return;
        }
        database.createNativeQuery("""
                update job set priority = :turn, execution_time = greatest(execution_time, clock_timestamp())
                where kind = :kind
                  and subject = (select subject from job where owner = :owner and kind = :kind and not picked
                                 order by subject limit 1 for update)
                  and not exists (select from job where owner = :owner and kind = :kind and priority >= :turn)""")
                .setParameter("turn", Lane.TURN.priority)
                .setParameter("owner", job.owner())
                .setParameter("kind", job.kind())
                .executeUpdate();
    }
}
