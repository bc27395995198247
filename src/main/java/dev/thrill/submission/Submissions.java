package dev.thrill.submission;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.platform.web.RateLimiter;
import dev.thrill.platform.web.RateLimits;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Secrets;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes submissions. */
@ApplicationScoped
public class Submissions {
    private static final int MAX_FILE_NAME = 255;

    private final RateLimiter limiter;
    private final RateLimits limits;
    private final Attempts attempts;
    private final AuthorLock authorLock;
    private final Reports reports;
    private final Event<SubmissionQueued> queued;

    Submissions(
            RateLimiter limiter,
            RateLimits limits,
            Attempts attempts,
            AuthorLock authorLock,
            Reports reports,
            Event<SubmissionQueued> queued) {
        this.limiter = limiter;
        this.limits = limits;
        this.attempts = attempts;
        this.authorLock = authorLock;
        this.reports = reports;
        this.queued = queued;
    }

    /** Stores an upload and queues it, or returns the earlier submission of the same source. */
    @Transactional
    public Submission submit(Course course, Account account, Problem problem, Upload upload, @Nullable Integer step) {
        Submission submission = new Submission();
        submission.uploadedAt = Instant.now();
        submission.course = course;
        submission.account = account;
        submission.problem = problem.name();
        submission.problemVersion = problem.version();
        submission.fileName = fileName(upload.fileName());
        submission.targetStep = step == null
                ? null
                : Text.number("The step", step, 0, problem.steps().size() - 1);
        Uploads.checkSize(upload.bytes().length);

        authorLock.take(course.id, account.id);
        limiter.spend(
                "upload " + account.id,
                limits.uploads(),
                Duration.ofHours(1),
                "You have reached the limit of " + limits.uploads() + " uploads in an hour.");
        try {
            return accept(submission, upload, SourceIntake.read(new Upload(submission.fileName, upload.bytes())));
        } catch (RejectedUploadException rejected) {
            submission.sourceHash = Secrets.sha256(upload.bytes());
            store(submission, upload, null);
            reports.record(
                    submission.id,
                    Report.unmeasured(problem.name(), problem.version(), Verdict.REJECTED, rejected.reason()));
            return submission;
        }
    }

    public Submission require(long id) {
        return Submission.<Submission>findByIdOptional(id).orElseThrow(Submissions::notFound);
    }

    /** The same answer whether it is someone else's or does not exist. */
    public static Refusal notFound() {
        return Refusal.notFound("There is no such submission, or it is not yours.");
    }

    private Submission accept(Submission submission, Upload upload, Source source) {
        submission.language = source.language();
        submission.sourceHash = Submission.hash(source.language(), source.text());
        Optional<Assignment> assignment = Assignment.of(submission.course, submission.problem);
        IdenticalSource identical = IdenticalSource.of(submission);
        Optional<Submission> standIn = identical.standIn(assignment.orElse(null));
        if (standIn.isPresent()) {
            standIn.get().targetStep = submission.targetStep;
            return standIn.get();
        }
        assignment.ifPresent(limited -> attempts.check(limited, submission));
        checkBacklog(submission.account);
        store(submission, upload, source.text());
        identical
                .graded()
                .ifPresentOrElse(
                        original -> takeOver(submission, original),
                        () -> queued.fire(
                                new SubmissionQueued(submission.id, submission.account.id, source.language())));
        return submission;
    }

    private void takeOver(Submission copy, Submission original) {
        reports.record(
                copy.id,
                original.report().orElseThrow(),
                Optional.ofNullable(original.reportId).flatMap(StoredLog::of).orElse(null));
        if (original.stepOverride != null) {
            reports.overrideStep(
                    copy.id, original.stepOverride, Objects.requireNonNullElse(original.overrideReason, ""));
        }
    }

    private void checkBacklog(Account account) {
        int limit = limits.waitingSubmissions();
        if (Submission.count("account.id = ?1 and status <> DONE", account.id) >= limit) {
            throw Refusal.tooMany(
                    "You have " + limit + " submissions waiting to be graded. Try again when one is done.",
                    Duration.ofMinutes(1));
        }
    }

    private static void store(Submission submission, Upload upload, @Nullable String source) {
        submission.persist();
        SubmissionFile file = new SubmissionFile();
        file.id = submission.id;
        file.bytes = upload.bytes();
        file.source = source;
        file.persist();
    }

    /** Without the folders that some clients send. */
    private static String fileName(String sent) {
        return Text.tidy(sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1), MAX_FILE_NAME);
    }
}
