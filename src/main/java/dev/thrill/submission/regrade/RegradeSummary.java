package dev.thrill.submission.regrade;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far a regrade has come.
 *
 * @param state {@code running}, {@code ready}, {@code applying}, {@code applied} or {@code discarded}
 * @param changed how many got another verdict or step
 * @param failed how many the judge failed on; they keep their reports
 */
public record RegradeSummary(
        long id,
        String problem,
        @Nullable Long submissionId,
        boolean onlyOutdated,
        String state,
        Instant createdAt,
        long submissions,
        long graded,
        long changed,
        long failed) {

    static final String RUNNING = "running";
    static final String READY = "ready";
}
