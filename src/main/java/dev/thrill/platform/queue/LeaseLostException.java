package dev.thrill.platform.queue;

/** The job was cancelled or handed to another worker, so this run may store nothing. */
public final class LeaseLostException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LeaseLostException(QueuedJob job) {
        super("This worker no longer holds " + job.kind() + " " + job.subject());
    }
}
