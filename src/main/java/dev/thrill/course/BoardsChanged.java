package dev.thrill.course;

/** Fired in the transaction that changed which problems a course's leaderboards show, or who may see them. */
public record BoardsChanged(long courseId) {}
