package dev.thrill.submission;

import dev.thrill.grading.ProvisionalStep;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.platform.queue.QueuePosition;
import dev.thrill.scaling.Measurement;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A submission in full.
 *
 * @param verdict a failing one comes before the report does, while its cause is looked for
 * @param step the step that counts: the report's, unless staff have overridden it
 * @param measurements those taken so far, until there is a report
 * @param provisionalStep the step as far as the runs so far show it, until there is a report; it counts for nothing
 */
public record SubmissionDetails(
        long id,
        Status status,
        @Nullable Verdict verdict,
        @Nullable Report report,
        String course,
        String problem,
        String username,
        String fileName,
        Instant uploadedAt,
        @Nullable String stage,
        String stageDetail,
        boolean answersRight,
        List<Measurement> measurements,
        @Nullable ProvisionalStep provisionalStep,
        @Nullable Integer step,
        @Nullable String overrideReason,
        @Nullable QueuePlace queue) {

    /** The wait is null while no worker can take it. */
    public record QueuePlace(int ahead, @Nullable Long expectedWaitSeconds) {
        static QueuePlace of(QueuePosition place) {
            return new QueuePlace(
                    place.ahead(),
                    place.expectedWait() == null ? null : place.expectedWait().toSeconds());
        }
    }

    static SubmissionDetails of(Submission submission, @Nullable QueuePosition place) {
        return new SubmissionDetails(
                submission.id,
                submission.status,
                submission.status == Status.DONE ? submission.verdict : submission.earlyVerdict,
                submission.report().orElse(null),
                submission.course.slug,
                submission.problem,
                submission.account.username,
                submission.fileName,
                submission.uploadedAt,
                submission.stage == null ? null : submission.stage.name().toLowerCase(Locale.ROOT),
                submission.stageDetail,
                submission.answersRight,
                submission.measurements(),
                submission.provisionalStep().orElse(null),
                submission.step,
                submission.overrideReason,
                place == null ? null : QueuePlace.of(place));
    }
}
