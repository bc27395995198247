package dev.thrill.board.leaderboard;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One student's best submission to one problem. */
record Result(
        Long accountId,
        String name,
        String problem,
        Long submissionId,
        Integer step,
        String language,
        @Nullable Double relativeTime,
        @Nullable Double noise,
        @Nullable Double speedUp) {

    /** Two timings of one program can differ by this much, however quiet each of them seemed. */
    private static final double LEAST_MARGIN = 0.2;

    static final Comparator<Result> BEST_FIRST = Comparator.comparing(Result::step, Comparator.reverseOrder())
            .thenComparing(Result::relativeTime, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Result::submissionId);

    /** Whether this result is on the same step as a better one, and slower by no more than their combined noise. */
    boolean ties(Result better) {
        if (!step.equals(better.step)) {
            return false;
        }
        if (relativeTime == null || better.relativeTime == null) {
            return relativeTime == null && better.relativeTime == null;
        }
        double combined =
                Math.hypot(Objects.requireNonNullElse(noise, 0.0), Objects.requireNonNullElse(better.noise, 0.0));
        return relativeTime <= better.relativeTime * (1 + Math.max(LEAST_MARGIN, combined));
    }
}
