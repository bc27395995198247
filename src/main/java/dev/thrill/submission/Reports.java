package dev.thrill.submission;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.RunLog;
import dev.thrill.platform.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores reports and overrides, and keeps each person's best result in step with them. */
@ApplicationScoped
@Transactional
public class Reports {
    private final EntityManager database;
    private final AuthorLock authorLock;
    private final BestResults bestResults;
    private final Progress progress;

    Reports(EntityManager database, AuthorLock authorLock, BestResults bestResults, Progress progress) {
        this.database = database;
        this.authorLock = authorLock;
        this.bestResults = bestResults;
        this.progress = progress;
    }

    /** Stores a submission's first report. Does nothing if it has one, or has been erased. */
    public void record(long submissionId, Report report) {
        record(submissionId, report, null);
    }

    /** The same, with the log that it was decided from. */
    public void record(long submissionId, Report report, @Nullable RunLog log) {
        locked(submissionId)
                .filter(submission -> submission.status != Status.DONE)
                .ifPresent(submission -> makeCurrent(submission, store(submission, report, log)));
    }

    /** Stores a regrade's report, which changes nothing until it is applied. */
    public StoredReport propose(long submissionId, Report report, @Nullable RunLog log) {
        return store(
                Submission.<Submission>findByIdOptional(submissionId).orElseThrow(Submissions::notFound), report, log);
    }

    /** Makes a pending report the current one, and keeps the old. An override stays in force. */
    public void apply(long reportId) {
        StoredReport stored = StoredReport.findById(reportId);
        if (stored != null) {
            locked(stored.submission.id).ifPresent(submission -> {
                database.refresh(stored);
                if (stored.state == StoredReport.State.PENDING) {
                    makeCurrent(submission, stored);
                }
            });
        }
    }

    /** Stores a log that holds one more timing, and the pace that it gives, unless the report is no longer current. */
    public void retimed(long submissionId, long reportId, RunLog log, Scaling.Pace pace) {
        locked(submissionId)
                .filter(submission -> Objects.equals(submission.reportId, reportId))
                .ifPresent(submission -> {
                    StoredLog.replace(reportId, log);
                    StoredReport stored = StoredReport.findById(reportId);
                    Scaling scaling = Objects.requireNonNull(stored.report().scaling());
                    if (!pace.equals(scaling.pace())) {
                        stored.setPace(pace);
                        submission.summarise(stored.report());
                        bestResults.refresh(submission);
                    }
                });
    }

    public void discard(long reportId) {
        StoredReport.update(
                "state = ?1 where id = ?2 and state = ?3",
                StoredReport.State.DISCARDED,
                reportId,
                StoredReport.State.PENDING);
    }

    /** Sets the step that counts, whatever the report says; null goes back to the report's. */
    public void overrideStep(long submissionId, @Nullable Integer step, String reason) {
        Submission submission = locked(submissionId).orElseThrow(Submissions::notFound);
        Report report =
                submission.report().orElseThrow(() -> Refusal.conflict("This submission has not been graded yet."));
        submission.stepOverride = step;
        submission.overrideReason = step == null ? null : reason;
        submission.needsReview = false;
        summarise(submission, report);
    }

    private Optional<Submission> locked(long submissionId) {
        Optional<Submission> found = Submission.findByIdOptional(submissionId);
        found.ifPresent(submission -> {
            authorLock.take(submission.course.id, submission.account.id);
            database.flush();
            database.refresh(submission);
        });
        return found;
    }

    private static StoredReport store(Submission submission, Report report, @Nullable RunLog log) {
        StoredReport stored = new StoredReport();
        stored.submission = submission;
        stored.state = StoredReport.State.PENDING;
        stored.verdict = report.verdict();
        stored.step = report.step();
        stored.body = StoredJson.write(report);
        stored.persist();
        if (log != null) {
            StoredLog.keep(stored, log);
        }
        return stored;
    }

    private void makeCurrent(Submission submission, StoredReport stored) {
        if (submission.reportId != null) {
            StoredReport.<StoredReport>findById(submission.reportId).state = StoredReport.State.SUPERSEDED;
            database.flush();
        }
        Report report = stored.report();
        stored.state = StoredReport.State.CURRENT;
        submission.reportId = stored.id;
        submission.problemVersion = report.problemVersion();
        submission.status = Status.DONE;
        submission.stage = null;
        submission.stageDetail = "";
        submission.progress = null;
        submission.provisionalStep = null;
        submission.earlyVerdict = null;
        // A student cannot mend a fault of the judge, so staff should hear of it.
        submission.needsReview = report.needsReview() || report.verdict() == Verdict.JUDGE_ERROR;
        summarise(submission, report);
    }

    private void summarise(Submission submission, Report report) {
        submission.summarise(report);
        bestResults.refresh(submission);
        progress.announce(submission.id);
    }
}
