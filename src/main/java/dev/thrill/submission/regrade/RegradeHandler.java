package dev.thrill.submission.regrade;

import dev.thrill.grading.Grader;
import dev.thrill.grading.GradingRequest;
import dev.thrill.grading.KeptLog;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.RunLog;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.queue.JobHandler;
import dev.thrill.platform.queue.JobRun;
import dev.thrill.problem.Problem;
import dev.thrill.submission.Reports;
import dev.thrill.submission.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Grades one submission of a regrade, on the inputs that it had before. */
@ApplicationScoped
class RegradeHandler implements JobHandler {
    static final String KIND = "regrade";

    private final Grader grader;
    private final Catalog catalog;
    private final Reports reports;

    RegradeHandler(Grader grader, Catalog catalog, Reports reports) {
        this.grader = grader;
        this.catalog = catalog;
        this.reports = reports;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(JobRun run) {
        KeptLog kept = new KeptLog();
        Optional<Report> report = QuarkusTransaction.requiringNew()
                .call(() ->
                        RegradeItem.<RegradeItem>findByIdOptional(run.subject()).map(this::request))
                .map(request -> grader.grade(request, kept));
        run.finish(() ->
                report.ifPresent(graded -> propose(run.subject(), kept.log().orElse(null), submission -> graded)));
    }

    @Override
    public void giveUp(long subject, String reason) {
        propose(
                subject,
                null,
                submission -> Report.unmeasured(
                        submission.problem,
                        submission.problemVersion,
                        Verdict.JUDGE_ERROR,
                        "The regrade failed: " + reason));
    }

    /** The old seed is kept, so that a change comes from the problem or the grader and not from a new draw. */
    private GradingRequest request(RegradeItem item) {
        Submission submission = item.submission;
        Problem problem = catalog.find(submission.problem)
                .orElseThrow(
                        () -> new IllegalStateException("This server no longer has the problem " + submission.problem));
        Integer asked = submission.targetStep;
        Integer target = asked == null || asked > problem.topStep() ? null : asked;
        String seed = item.before.report().seed();
        return seed.isEmpty()
                ? GradingRequest.of(problem, submission.upload(), target)
                : new GradingRequest(problem, submission.upload(), target, Long.parseLong(seed));
    }

    /** Does nothing when the student has been erased meanwhile. */
    private void propose(long itemId, @Nullable RunLog log, Function<Submission, Report> report) {
        RegradeItem.<RegradeItem>findByIdOptional(itemId)
                .ifPresent(
                        item -> item.after = reports.propose(item.submission.id, report.apply(item.submission), log));
    }
}
