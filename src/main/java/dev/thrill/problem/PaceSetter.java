package dev.thrill.problem;

import java.nio.file.Path;

/** A tuned program for the best students to chase. */
public record PaceSetter(String name, int step, String description, Path source) {}
