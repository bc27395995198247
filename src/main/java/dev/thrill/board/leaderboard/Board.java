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
     * @param speedUp how many times faster it is than step 0
     */
    public record Entry(
            int rank,
            String name,
            int step,
            String language,
            @Nullable Double relativeTime,
            @Nullable Double speedUp,
            @JsonIgnore long accountId) {}

    /** A tuned program to chase. It takes no rank. */
    public record PaceSetter(String name, int step, double relativeTime) {}
}
