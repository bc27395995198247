package dev.thrill.platform.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** Runs one try at a job, and decides what follows a failure. */
@ApplicationScoped
class Tries {
    private static final Logger LOG = Logger.getLogger(Tries.class);
    private static final int MOST_DOUBLINGS = 6;

    private final QueueSettings settings;

    Tries(QueueSettings settings) {
        this.settings = settings;
    }

    /** A failure that comes of the worker's own state, such as a full disk, does not count against the job. */
    @ActivateRequestContext
    void attempt(JobHandler handler, JobRun run, BooleanSupplier workerIsToBlame) {
        try {
            if (run.failures() >= settings.tries()) {
                run.end(() -> handler.giveUp(run.subject(), "Its worker stopped answering."));
                return;
            }
            handler.run(run);
            if (run.ending() == JobRun.Ending.NONE) {
                run.end(() -> {});
            }
        } catch (LeaseLostException lost) {
            throw lost;
        } catch (Exception | StackOverflowError | OutOfMemoryError | LinkageError failure) {
            Thread.interrupted();
            if (workerIsToBlame.getAsBoolean()) {
                run.postpone(Duration.ZERO);
            } else {
                fail(handler, run, failure);
            }
        }
    }

    private void fail(JobHandler handler, JobRun run, Throwable failure) {
        int failures = run.failures() + 1;
        LOG.warnf(failure, "Try %d of %d at %s %d failed", failures, settings.tries(), handler.kind(), run.subject());
        if (failures >= settings.tries()) {
            String reason = failure.getMessage() == null ? failure.toString() : failure.getMessage();
            run.end(() -> handler.giveUp(run.subject(), reason.replace('\0', ' ')));
        } else {
            run.putBack(settings.retryDelay().multipliedBy(1L << Math.min(failures - 1, MOST_DOUBLINGS)), failures);
        }
    }
}
