package dev.thrill.submission.review;

import dev.thrill.course.StaffLog;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.submission.Reports;
import dev.thrill.submission.Submission;
import dev.thrill.submission.Submissions;
import dev.thrill.submission.marks.Marking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** What a tutor decides about one submission. */
@ApplicationScoped
@Transactional
class Decisions {
    private final Submissions submissions;
    private final Reports reports;
    private final ReviewedProblems problems;
    private final StaffLog log;

    Decisions(Submissions submissions, Reports reports, ReviewedProblems problems, StaffLog log) {
        this.submissions = submissions;
        this.reports = reports;
        this.problems = problems;
        this.log = log;
    }

    /** A null step goes back to the report's. Returns the step that now counts. */
    @Nullable
    Integer overrideStep(long id, @Nullable Integer step, @Nullable String reason) {
        Submission submission = submissions.require(id);
        String why = Text.line("The reason", reason, Marking.MAX_REASON_LENGTH);
        if (step != null) {
            Text.number(
                    "The step",
                    step,
                    0,
                    problems.require(submission.course, submission.problem).topStep());
        } else if (submission.stepOverride == null) {
            throw Refusal.conflict("This submission has no override to remove.");
        }
        Integer before = submission.step;
        reports.overrideStep(id, step, why);
        log(
                submission,
                step == null ? "removed a step override" : "overrode a step",
                ": " + shown(before) + " to " + shown(submission.step) + ". " + why);
        return submission.step;
    }

    /** Takes it off the queue with its report unchanged. */
    void markReviewed(long id) {
        if (Submission.update("needsReview = false where id = ?1 and needsReview", id) > 0) {
            log(submissions.require(id), "let a report stand", "");
        }
    }

    private void log(Submission submission, String action, String detail) {
        log.record(submission.account, action, "Submission " + submission.id + detail);
    }

    private static String shown(@Nullable Integer step) {
        return step == null ? "no step" : "step " + step;
    }
}
