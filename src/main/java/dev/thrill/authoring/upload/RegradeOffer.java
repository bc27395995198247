package dev.thrill.authoring.upload;

/** How many of a course's submissions to a problem were graded by another version than the current one. */
public record RegradeOffer(String course, String courseName, String problem, long submissions) {}
