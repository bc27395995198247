package dev.thrill.submission.custominput;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thrill.grading.Trial;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.platform.live.Live;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.platform.web.RateLimiter;
import dev.thrill.platform.web.RateLimits;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;

/** Runs a program on its author's own input. A worker does it, since a web server may have no sandbox. */
@ApplicationScoped
public class Trials {
    public static final String JOB = "trial";
    public static final int MAX_INPUT_BYTES = 1 << 20;

    private static final int MAX_FILE_NAME = 255;
    private static final Duration PATIENCE = Duration.ofSeconds(50);

    private final Queue queue;
    private final Live live;
    private final RateLimiter limiter;
    private final RateLimits limits;

    Trials(Queue queue, Live live, RateLimiter limiter, RateLimits limits) {
        this.queue = queue;
        this.live = live;
        this.limiter = limiter;
        this.limits = limits;
    }

    /** Queues a run in place of the account's earlier one, and returns its id. */
    @Transactional
    public long start(long accountId, Upload upload, String input) throws RejectedUploadException {
        StoredTrial trial = new StoredTrial();
        trial.accountId = accountId;
        trial.fileName = Text.tidy(upload.fileName(), MAX_FILE_NAME);
        trial.bytes = upload.bytes();
        trial.input = input.getBytes(UTF_8);
        if (trial.input.length > MAX_INPUT_BYTES) {
            throw Refusal.tooLarge("Your own input may be up to 1 MiB.");
        }
        Source source = SourceIntake.read(upload);
        // The count's row stays locked, so one account's starts take turns.
        limiter.spend(
                "trial " + accountId,
                limits.uploads(),
                Duration.ofHours(1),
                "You have reached the limit of " + limits.uploads() + " runs in an hour.");
        StoredTrial.<StoredTrial>list("accountId", accountId).forEach(this::discard);
        trial.persist();
        queue.enqueue(QueuedJob.fresh(JOB, trial.id, accountId).needing(source.language()));
        return trial.id;
    }

    /** Empty while the run waits or goes on. */
    @Transactional
    public Optional<Trial> result(long accountId, long id) {
        return StoredTrial.<StoredTrial>find("id = ?1 and accountId = ?2", id, accountId)
                .firstResultOptional()
                .orElseThrow(() -> Refusal.notFound("There is no such run, or a later one of yours has replaced it."))
                .trial();
    }

    /** Starts a run and waits for it without holding a thread. Call it outside a transaction. */
    public Uni<Trial> run(long accountId, Upload upload, String input) throws RejectedUploadException {
        long id = start(accountId, upload, input);
        return live.subscribe(topic(id))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(event -> result(accountId, id))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .toUni()
                .ifNoItem()
                .after(PATIENCE)
                .failWith(() -> Refusal.tooMany("No grader is free. Try again in a minute.", Duration.ofMinutes(1)));
    }

    void complete(long id, Trial result) {
        StoredTrial.<StoredTrial>findByIdOptional(id).ifPresent(trial -> trial.complete(result));
        live.publish(topic(id), "done");
    }

    private void discard(StoredTrial earlier) {
        queue.cancel(JOB, earlier.id);
        StoredTrial.delete("id", earlier.id);
        live.publish(topic(earlier.id), "replaced");
    }

    private static String topic(long id) {
        return "trial:" + id;
    }
}
