package dev.thrill.submission.student;

import dev.thrill.grading.Report;
import dev.thrill.problem.Problem;
import dev.thrill.submission.Submission;
import dev.thrill.submission.report.AnnotatedSource;
import dev.thrill.submission.report.Gain;
import dev.thrill.submission.report.ReportView;
import org.jspecify.annotations.Nullable;

/**
 * A submission's report, with what it means for its author's climb.
 *
 * @param earlier their best attempt before this one, if any
 * @param climbed whether it stands above all their earlier attempts
 * @param gain null unless it climbed above an earlier attempt with a forecast for the same size
 * @param annotated null unless the report tells of its lines
 */
public record GradedSubmission(
        ReportView view,
        @Nullable Submission earlier,
        boolean climbed,
        @Nullable Gain gain,
        @Nullable AnnotatedSource annotated) {

    static GradedSubmission of(Submission submission, Report report, @Nullable Problem problem) {
        Submission earlier = History.bestBefore(submission).orElse(null);
        Integer step = report.step();
        boolean climbed = step != null
                && step.equals(submission.step)
                && earlier != null
                && earlier.step != null
                && step > earlier.step;
        Gain gain = earlier == null || !climbed
                ? null
                : earlier.report()
                        .flatMap(before -> Gain.between(before, report))
                        .orElse(null);
        return new GradedSubmission(
                ReportView.of(report, problem),
                earlier,
                climbed,
                gain,
                AnnotatedSource.of(report, submission.file().source).orElse(null));
    }
}
