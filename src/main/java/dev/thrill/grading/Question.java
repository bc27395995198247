package dev.thrill.grading;

import dev.thrill.problem.InputSpec;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input and its right answer.
 *
 * @param spec how it was generated; null for a stored case
 */
record Question(String name, boolean secret, @Nullable InputSpec spec, Path input, String answer) {

    /** Stored cases bind every step, so they count as the smallest. */
    long n() {
        return spec == null ? 0 : spec.n();
    }
}
