package dev.thrill.submission.review;

import dev.thrill.platform.web.Refusal;
import dev.thrill.submission.StoredReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Loads the reports for a page of rows in one query. */
final class ReportBatch {
    private ReportBatch() {}

    static Function<Long, StoredReport> load(List<Long> ids) {
        Map<Long, StoredReport> reports =
                StoredReport.<StoredReport>list("from StoredReport r join fetch r.submission where r.id in ?1", ids)
                        .stream()
                        .collect(Collectors.toMap(report -> report.id, report -> report));
        return id -> Optional.ofNullable(reports.get(id))
                .orElseThrow(() -> Refusal.conflict("A submission was erased just now. Try again."));
    }
}
