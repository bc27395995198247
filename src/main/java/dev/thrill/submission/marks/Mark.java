package dev.thrill.submission.marks;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One student's mark for one assignment.
 *
 * @param step the step of the submission that counts; null, like its id and time, when none does
 * @param daysLate before any free late day is taken off
 * @param dueAt the student's own due time
 * @param overrideReason set when staff gave the points by hand
 * @param freeLateDays how many of the days late cost nothing
 */
public record Mark(
        BigDecimal points,
        @Nullable Integer step,
        @Nullable Long submissionId,
        @Nullable Instant uploadedAt,
        int daysLate,
        Instant dueAt,
        @Nullable String overrideReason,
        int freeLateDays) {

    static Mark none(Instant dueAt) {
        return new Mark(BigDecimal.ZERO.setScale(2), null, null, null, 0, dueAt, null, 0);
    }

    /** No penalty is taken from points given by hand, so they spend no free late day. */
    Mark overridden(MarkOverride.Given override) {
        return new Mark(override.points(), step, submissionId, uploadedAt, daysLate, dueAt, override.reason(), 0);
    }
}
