package dev.thrill.course;

/** Fired, in the transaction that did it, when names, groups, roles or people on a course's leaderboards changed. */
public record MembersChanged(long courseId) {}
