package dev.thrill.submission;

import dev.thrill.platform.database.Queries;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * Makes changes to one person's submissions take turns with each other, and with a change of the freeze.
 *
 * <p>The order of locks is: the person's turn in the grading queue, the course, the account, and only then their
 * submissions. The turn is first because a worker already holds it when it stores a report. Any other order can deadlock.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class AuthorLock {
    private final Queue queue;

    AuthorLock(Queue queue) {
        this.queue = queue;
    }

    /** Held to the end of the transaction. Take it before writing anything. */
    public void take(long courseId, long accountId) {
        queue.lockTurn(QueuedJob.GRADING, accountId);
        Queries.sql(Long.class, "select id from course where id = ?1 for share", courseId)
                .list();
        Queries.sql(Long.class, "select id from account where id = ?1 for no key update", accountId)
                .list();
    }
}
