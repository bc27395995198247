package dev.thrill.submission;

import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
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
    private final EntityManager database;
    private final Queue queue;

    AuthorLock(EntityManager database, Queue queue) {
        this.database = database;
        this.queue = queue;
    }

    /** Held to the end of the transaction. Take it before writing anything. */
    public void take(long courseId, long accountId) {
        queue.lockTurn(QueuedJob.GRADING, accountId);
        database.createNativeQuery("select id from course where id = ?1 for share")
                .setParameter(1, courseId)
                .getResultList();
        database.createNativeQuery("select id from account where id = ?1 for no key update")
                .setParameter(1, accountId)
                .getResultList();
    }
}
