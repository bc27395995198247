package dev.thrill.submission;

import dev.thrill.course.Assignment;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a person has already sent with the same source, for the same version of the problem. It is not graded again,
 * so there is no lottery on timing. A fault of the judge is not a result, and is left out.
 */
record IdenticalSource(Submission sent, List<Submission> earlier) {
    static IdenticalSource of(Submission sent) {
        return new IdenticalSource(
                sent,
                Submission.list(
                        "account.id = ?1 and course.id = ?2 and problem = ?3 and problemVersion = ?4 and sourceHash = ?5"
                                + " and (verdict is null or verdict <> ?6) order by id",
                        sent.account.id,
                        sent.course.id,
                        sent.problem,
                        sent.problemVersion,
                        sent.sourceHash,
                        Verdict.JUDGE_ERROR));
    }

    /** An earlier submission that does all that the new one would. One from before the assignment earns no marks. */
    Optional<Submission> standIn(@Nullable Assignment assignment) {
        boolean forMarks = assignment != null && !sent.uploadedAt.isBefore(assignment.opensAt);
        Instant since = assignment != null && forMarks ? assignment.opensAt : Instant.MIN;
        return earlier.stream()
                .filter(other -> !other.uploadedAt.isBefore(since) && Objects.equals(other.targetStep, sent.targetStep))
                .findFirst();
    }

    /** The earlier report, held against the step that is now asked for. */
    Optional<Report> report() {
        return earlier.stream()
                .flatMap(other -> other.report().stream())
                .findFirst()
                .map(this::retargeted);
    }

    private Report retargeted(Report report) {
        Integer asked = sent.targetStep;
        Report.Target target =
                asked == null ? null : new Report.Target(asked, report.step() != null && report.step() >= asked);
        return new Report(
                report.problem(),
                report.problemVersion(),
                report.language(),
                report.verdict(),
                report.step(),
                report.stepRange(),
                report.message(),
                target,
                report.failure(),
                report.compilerOutput(),
                report.measurements(),
                report.forecasts(),
                report.scaling(),
                report.flags(),
                report.notes(),
                report.seed());
    }
}
