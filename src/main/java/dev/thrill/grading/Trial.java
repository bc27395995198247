package dev.thrill.grading;

import org.jspecify.annotations.Nullable;

/**
 * One run on a student's own input. Nothing is compared, so {@code ACCEPTED} means that it ran to its end.
 * The texts are cut and safe to store.
 */
public record Trial(
        Verdict verdict,
        String message,
        String output,
        String errorOutput,
        @Nullable Double cpuSeconds,
        @Nullable Long peakBytes) {}
