package dev.thrill.course;

/** Fired in the transaction that puts someone into a course. */
public record MemberAdded(long courseId, long accountId) {}
