package dev.thrill.submission;

import dev.thrill.platform.database.Queries;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Has best results timed again. Others are on no board, and are not worth a worker's time. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class UnsettledPaces {
    private static final String WANTED = """
            select r.id, s.language from submission s join report r on r.id = s.report_id
            where s.id in (select submission_id from best_result where %s)
                and s.relative_time is not null and r.body #>> '{scaling,pace,settled}' = 'false'
            order by r.id""";

    private final Queue queue;
    private final RetimingSettings settings;

    record Wanted(long reportId, String language) {}

    UnsettledPaces(Queue queue, RetimingSettings settings) {
        this.queue = queue;
        this.settings = settings;
    }

    /** Whether this report is the submission's current one, and is still to be timed again. */
    public boolean include(Submission submission, long reportId) {
        String own = "course_id = ?1 and account_id = ?2 and submission_id = ?3";
        return among(own, submission.course.id, submission.account.id, submission.id).stream()
                .anyMatch(wanted -> wanted.reportId == reportId);
    }

    /** @param results a condition on {@code best_result} */
    void queue(String results, Object... values) {
        for (Wanted wanted : among(results, values)) {
            queue.enqueueForSpareTime(
                    QueuedJob.background(QueuedJob.RETIMING, wanted.reportId).needing(wanted.language), settings.gap());
        }
    }

    private List<Wanted> among(String results, Object... values) {
        return settings.enabled()
                ? Queries.sql(Wanted.class, WANTED.formatted(results), values).list()
                : List.of();
    }
}
