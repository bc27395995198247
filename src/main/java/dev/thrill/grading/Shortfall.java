package dev.thrill.grading;

/** A failed run as its author is told of it. Nothing of a secret case is in here, nor anything printed on it. */
public record Shortfall(Verdict verdict, String message, Failure failure) {}
