package dev.thrill.scaling;

/** One of a step's criteria, whether the program met it, and the figures in a sentence. */
public record Evidence(int step, boolean met, String text) {}
