package dev.thrill.submission.review;

import dev.thrill.grading.Report;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.submission.StoredReport;
import java.time.Instant;
import java.util.Locale;

/**
 * One grading of a submission.
 *
 * @param state {@code current}, {@code superseded}, {@code pending} or {@code discarded}
 */
public record PastReport(long id, String state, Instant createdAt, Report report) {
    /** The newest first. */
    static Page<PastReport> of(long submissionId, Paging paging) {
        return paging.of(StoredReport.<StoredReport>find("submission.id = ?1 order by id desc", submissionId))
                .map(PastReport::of);
    }

    static PastReport of(StoredReport stored) {
        return new PastReport(
                stored.id, stored.state.name().toLowerCase(Locale.ROOT), stored.createdAt, stored.report());
    }
}
