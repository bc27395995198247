package dev.thrill.course;

/** Fired in the transaction that set or lifted a course's freeze. */
public record FreezeChanged(long courseId) {}
