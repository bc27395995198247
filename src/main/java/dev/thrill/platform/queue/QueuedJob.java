package dev.thrill.platform.queue;

import org.jspecify.annotations.Nullable;

/**
 * A piece of background work.
 *
 * @param kind names the {@link JobHandler} that does it
 * @param subject the id of the row that it is about
 * @param owner the account that waits for it; null when nobody does
 * @param language what a worker must have to take it
 */
public record QueuedJob(
        String kind,
        long subject,
        @Nullable Long owner,
        @Nullable String language) {
    /** Grades the submission whose id is the subject. */
    public static final String GRADING = "grading";

    /** Times again the program of the report whose id is the subject. */
    public static final String RETIMING = "retiming";

    /** Work that someone waits for. Accounts take turns. */
    public static QueuedJob fresh(String kind, long subject, long accountId) {
        return new QueuedJob(kind, subject, accountId, null);
    }

    /** Work that waits behind everything fresh. */
    public static QueuedJob background(String kind, long subject) {
        return new QueuedJob(kind, subject, null, null);
    }

    public QueuedJob needing(@Nullable String language) {
        return new QueuedJob(kind, subject, owner, language);
    }

    /** db-scheduler gives a worker only the tasks whose names it knows, so the language is part of the name. */
    static String taskName(String kind, @Nullable String language) {
        return language == null ? kind : kind + ":" + language;
    }
}
