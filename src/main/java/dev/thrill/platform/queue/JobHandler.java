package dev.thrill.platform.queue;

/** Does the jobs of one kind. Every CDI bean that implements this is found. */
public interface JobHandler {
    String kind();

    /**
     * Does the work outside any transaction, and stores the result through {@link JobRun#finish}. A job that throws or
     * whose worker dies is run again.
     */
    void run(JobRun run) throws Exception;

    /** Records that the last try failed. It runs in the transaction that removes the job. */
    void giveUp(long subject, String reason);
}
