package dev.thrill.submission.worker;

import dev.thrill.grading.Grader;
import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.RunLog;
import dev.thrill.language.Upload;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.queue.JobHandler;
import dev.thrill.platform.queue.JobRun;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.problem.Problem;
import dev.thrill.submission.Reports;
import dev.thrill.submission.RetimingSettings;
import dev.thrill.submission.StoredLog;
import dev.thrill.submission.StoredReport;
import dev.thrill.submission.Submission;
import dev.thrill.submission.UnsettledPaces;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Provider;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Times a result on a board once more, and comes back to it until its pace is settled. */
@ApplicationScoped
class RetimingHandler implements JobHandler {
    private final Provider<Grader> grader;
    private final Catalog catalog;
    private final Reports reports;
    private final UnsettledPaces unsettled;
    private final RetimingSettings settings;

    private record Task(long submissionId, @Nullable Integer step, Problem problem, Upload upload, RunLog log) {
        /** Empty where another release has graded it, and this one cannot reach the same step from its log. */
        Optional<Scaling.Pace> paceBy(RunLog timings) {
            return Grader.replay(problem, timings)
                    .filter(report -> Objects.equals(report.step(), step))
                    .map(Report::scaling)
                    .map(Scaling::pace);
        }
    }

    RetimingHandler(
            Provider<Grader> grader,
            Catalog catalog,
            Reports reports,
            UnsettledPaces unsettled,
            RetimingSettings settings) {
        this.grader = grader;
        this.catalog = catalog;
        this.reports = reports;
        this.unsettled = unsettled;
        this.settings = settings;
    }

    @Override
    public String kind() {
        return QueuedJob.RETIMING;
    }

    @Override
    public void run(JobRun run) {
        QuarkusTransaction.requiringNew()
                .call(() -> task(run.subject()))
                .ifPresent(
                        task -> run.unlessAnotherArrives(() -> grader.get().retime(task.problem, task.upload, task.log))
                                .ifPresentOrElse(log -> store(run, task, log), () -> run.postpone(settings.gap())));
    }

    @Override
    public void giveUp(long subject, String reason) {
        Log.warnf("Report %d keeps the pace that it has, as it could not be timed again: %s", subject, reason);
    }

    private void store(JobRun run, Task task, RunLog log) {
        task.paceBy(log).ifPresent(pace -> {
            Runnable store = () -> reports.retimed(task.submissionId, run.subject(), log, pace);
            if (pace.settled()) {
                run.finish(store);
            } else {
                run.continueAfter(settings.gap(), store);
            }
        });
    }

    /** Empty when the result has left the boards, or its version of the problem is gone. */
    private Optional<Task> task(long reportId) {
        StoredReport stored = StoredReport.findById(reportId);
        if (stored == null) {
            return Optional.empty();
        }
        Submission submission = Submission.findById(stored.submission.id);
        return catalog.find(submission.problem, submission.problemVersion)
                .filter(problem ->
                        problem.version().equals(submission.problemVersion) && unsettled.include(submission, reportId))
                .flatMap(problem -> StoredLog.of(reportId)
                        .map(log -> new Task(submission.id, stored.step, problem, submission.upload(), log)));
    }
}
