package dev.thrill.grading;

import dev.thrill.language.Upload;
import dev.thrill.problem.Problem;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** What to grade. The seed draws every input, so the same seed replays a grading. */
public record GradingRequest(
        Problem problem, Upload upload, @Nullable Integer targetStep, long seed) {
    private static final SecureRandom SEEDS = new SecureRandom();

    /** A request with a fresh secret seed. */
    public static GradingRequest of(Problem problem, Upload upload, @Nullable Integer targetStep) {
        return new GradingRequest(problem, upload, targetStep, SEEDS.nextLong());
    }
}
