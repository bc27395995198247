package dev.thrill.course;

/** Fired in the transaction that changed a course's leaderboards: their problems, their people, or who may see them. */
public record BoardsChanged(long courseId) {}
