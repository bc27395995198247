package dev.thrill.submission;

/** Fired in the transaction that stores a submission which needs grading, so that its job is stored with it. */
public record SubmissionQueued(long id, long accountId, String language) {}
