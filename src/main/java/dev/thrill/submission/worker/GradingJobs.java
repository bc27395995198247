package dev.thrill.submission.worker;

import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.submission.SubmissionQueued;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Queues each submission in the transaction that stores it, so that neither exists without the other. */
@ApplicationScoped
class GradingJobs {
    void enqueue(@Observes SubmissionQueued submission, Queue queue) {
        queue.enqueue(QueuedJob.fresh(QueuedJob.GRADING, submission.id(), submission.accountId())
                .needing(submission.language()));
    }
}
