package dev.thrill.submission.worker;

import dev.thrill.grading.Grader;
import dev.thrill.grading.GradingRequest;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.queue.JobHandler;
import dev.thrill.platform.queue.JobRun;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.problem.Problem;
import dev.thrill.submission.Progress;
import dev.thrill.submission.Reports;
import dev.thrill.submission.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Provider;
import java.util.Optional;

/** Grades a submission and stores its report. */
@ApplicationScoped
class GradingHandler implements JobHandler {
    private final Provider<Grader> grader;
    private final Catalog catalog;
    private final Progress progress;
    private final Reports reports;

    /** @param passedCases whether an earlier look found its answers right, on the version that it is now graded by */
    private record Task(GradingRequest request, boolean passedCases) {}

    GradingHandler(Provider<Grader> grader, Catalog catalog, Progress progress, Reports reports) {
        this.grader = grader;
        this.catalog = catalog;
        this.progress = progress;
        this.reports = reports;
    }

    @Override
    public String kind() {
        return QueuedJob.GRADING;
    }

    @Override
    public void run(JobRun run) {
        QuarkusTransaction.requiringNew().call(() -> task(run.subject())).ifPresent(task -> {
            try (StoredProgress listener = new StoredProgress(run, progress)) {
                grade(run, task, listener);
            }
        });
    }

    @Override
    public void giveUp(long subject, String reason) {
        // The reason may name the host's files, so it stays in the log.
        Submission.<Submission>findByIdOptional(subject)
                .map(submission -> Report.unmeasured(
                        submission.problem,
                        submission.problemVersion,
                        Verdict.JUDGE_ERROR,
                        "The grader failed on this program several times. The fault is ours and it does not count as"
                                + " an attempt. Staff can see it, and you may send it again."))
                .ifPresent(report -> reports.record(subject, report));
    }

    private void grade(JobRun run, Task task, StoredProgress listener) {
        boolean brief = run.shouldBeBrief();
        Report report = brief
                ? grader.get().check(task.request, listener)
                : task.passedCases
                        ? grader.get().measure(task.request, listener)
                        : grader.get().grade(task.request, listener);
        if (report.verdict() == Verdict.JUDGE_ERROR) {
            throw new IllegalStateException(report.message());
        } else if (brief && report.verdict() == Verdict.ACCEPTED) {
            run.yieldTurn(() -> progress.waiting(run.subject()));
        } else {
            run.finish(
                    () -> reports.record(run.subject(), report, listener.log().orElse(null)));
        }
    }

    /** Empty when the submission has been erased. */
    private Optional<Task> task(long id) {
        return Submission.<Submission>findByIdOptional(id).map(submission -> {
            Problem problem = catalog.find(submission.problem)
                    .orElseThrow(() -> new IllegalStateException("This worker has no problem " + submission.problem));
            boolean sameVersion = problem.version().equals(submission.problemVersion);
            if (!sameVersion) {
                progress.forgetCases(id, problem.version());
            }
            return new Task(
                    GradingRequest.of(problem, submission.upload(), submission.targetStep),
                    sameVersion && submission.answersRight);
        });
    }
}
