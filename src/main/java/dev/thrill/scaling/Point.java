package dev.thrill.scaling;

/** A cost {@code y} at a size {@code x}. Lists of points are in rising order of size. */
public record Point(double x, double y) {}
