package dev.thrill.problem;

/**
 * A growth that a step allows.
 *
 * @param not the nearest growth that it refuses, which says how finely the two must be told apart
 * @param variable {@code n}, or the one parameter that its probe varies
 */
public record Bound(Growth grows, Growth not, String variable) {}
