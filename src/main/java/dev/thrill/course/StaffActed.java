package dev.thrill.course;

/** Fired in the transaction of any change that goes into a course's log. */
public record StaffActed(long courseId) {}
