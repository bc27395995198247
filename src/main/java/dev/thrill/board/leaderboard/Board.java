package dev.thrill.board.leaderboard;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One problem's leaderboard, best first.
 *
 * @param frozenAt set while the course is frozen, even in a view that sees through the freeze
 */
public record Board(
        List<Entry> entries,
        List<PaceSetter> paceSetters,
        @Nullable Instant frozenAt) {
    /**
     * One student's best result.
     *
     * @param relativeTime its time over that of its step's reference; null when the step was given by hand
     * @param rankTime the same for the first of its rank, rounded
     * @param speedUp how many times faster than step 0 its step's reference is, over its rank's time, rounded
     * @param speedUpIsAtLeast whether that was held down to the figure of a slower program on a higher step
     */
    public record Entry(
            int rank,
            String name,
            int step,
            String language,
            @Nullable Double relativeTime,
            @Nullable Double rankTime,
            @Nullable Double speedUp,
            boolean speedUpIsAtLeast,
            @JsonIgnore long accountId) {}

    /** A tuned program to chase. It takes no rank. */
    public record PaceSetter(String name, int step, double relativeTime) {}
}
