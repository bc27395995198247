package dev.thrill.grading.measure;

import dev.thrill.problem.InputSpec;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input and its right answer.
 *
 * @param spec how it was generated; null for a stored case
 */
record Question(String name, boolean secret, @Nullable InputSpec spec, Path input, String answer) {}
