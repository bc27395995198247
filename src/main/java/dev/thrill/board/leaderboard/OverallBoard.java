package dev.thrill.board.leaderboard;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A course's leaderboard over all its open problems, best first. */
public record OverallBoard(List<Entry> entries, @Nullable Instant frozenAt) {
    /**
     * One student's results.
     *
     * @param step the steps climbed in all; reaching step 0 is the first
     * @param steps the step reached on each problem
     */
    public record Entry(
            int rank,
            String name,
            int step,
            Map<String, Integer> steps,
            @JsonIgnore long accountId) {}
}
