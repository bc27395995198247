package dev.thrill.submission.marks;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One student's mark for one assignment.
 *
 * @param step the step of the submission that counts; null, like its id and time, when none does
 * @param dueAt the student's own due time, with any extension
 * @param overrideReason set when staff gave the points by hand
 */
public record Mark(
        BigDecimal points,
        @Nullable Integer step,
        @Nullable Long submissionId,
        @Nullable Instant uploadedAt,
        int daysLate,
        Instant dueAt,
        @Nullable String overrideReason) {

    static Mark none(Instant dueAt) {
        return new Mark(BigDecimal.ZERO.setScale(2), null, null, null, 0, dueAt, null);
    }

    Mark overridden(MarkOverride override) {
        return new Mark(override.points, step, submissionId, uploadedAt, daysLate, dueAt, override.reason);
    }
}
