package dev.thrill.submission.regrade;

import dev.thrill.grading.Report;
import dev.thrill.platform.queue.Queue;
import dev.thrill.submission.Reports;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.function.LongFunction;

/** Ends a regrade's jobs with reports that a test supplies, since real gradings take seconds each. */
@ApplicationScoped
@Transactional
public class ReadyMadeRegrades {
    @Inject
    Reports reports;

    @Inject
    Queue queue;

    public void finish(long regrade, LongFunction<Report> reportForSubmission) {
        for (RegradeItem item : RegradeItem.<RegradeItem>list("regradeId", regrade)) {
            queue.cancel(RegradeHandler.KIND, item.id);
            item.after = reports.propose(item.submission.id, reportForSubmission.apply(item.submission.id), null);
        }
    }

    /** Leaves a regrade as a server does that stops after applying one report. */
    void applyOnlyOne(long regrade) {
        Regrade.update("state = APPLYING where id = ?1", regrade);
        reports.apply(Objects.requireNonNull(
                        RegradeItem.<RegradeItem>find("regradeId", regrade).firstResult().after)
                .id);
    }

    long onlyItem(long regrade) {
        return RegradeItem.<RegradeItem>find("regradeId", regrade).singleResult().id;
    }
}
