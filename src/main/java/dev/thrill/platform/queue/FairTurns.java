package dev.thrill.platform.queue;

import dev.thrill.platform.database.Queries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;

/** Fairness: decides which of an account's jobs of one kind stand in the lanes that compete with other accounts. */
@ApplicationScoped
@Transactional(TxType.MANDATORY)
class FairTurns {
    /** A correction sent while an earlier upload waits to be measured still gets its verdict early; a flood does not. */
    private static final int MOST_JOBS_WITH_A_FIRST_LOOK = 3;

    /** Held to the end of the transaction, so that a job arriving as another leaves is never stranded. */
    void lock(QueuedJob job) {
        if (job.owner() != null) {
            lock(job.kind(), job.owner());
        }
    }

    void lock(String kind, long owner) {
        Queries.sql(String.class, "select cast(pg_advisory_xact_lock(hashtextextended(?1, ?2)) as text)", kind, owner)
                .getSingleResult();
    }

    Lane laneForNew(QueuedJob job) {
        if (job.owner() == null) {
            return Lane.BACKGROUND;
        }
        boolean early = Queries.sql(
                        Boolean.class,
                        """
                select count(*) < ?1 and count(*) filter (where priority = ?2) = 0
                from job where owner = ?3 and kind = ?4""",
                        MOST_JOBS_WITH_A_FIRST_LOOK,
                        Lane.FIRST_LOOK.priority,
                        job.owner(),
                        job.kind())
                .getSingleResult();
        return early ? Lane.FIRST_LOOK : Lane.BACKLOG;
    }

    /** Once the owner has nothing in the upper lanes, their oldest waiting job joins the end of the round. */
    void passOn(QueuedJob job) {
        if (job.owner() == null) {
            return;
        }
        Queries.update("""
                update job set priority = ?1, execution_time = greatest(execution_time, clock_timestamp())
                where kind = ?3
                  and subject = (select subject from job where owner = ?2 and kind = ?3 and not picked
                                 order by subject limit 1 for update)
                  and not exists (select from job where owner = ?2 and kind = ?3 and priority >= ?1)""", Lane.TURN.priority, job.owner(), job.kind());
    }
}
