package dev.thrill.problem;

import java.nio.file.Path;

/** A stored input and its answer. A secret one is never shown to students. */
public record Case(String name, boolean secret, Path input, Path answer) {}
