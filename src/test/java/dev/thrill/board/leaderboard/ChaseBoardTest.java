package dev.thrill.board.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.problem.ProblemSets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ChaseBoardTest {
    private final ChaseBoard race = ChaseBoard.of(
            new Board(
                    List.of(entry("Ada", 4, 0.5), entry("Bo", 4, 1.5), entry("Cy", 2, 0.9), entry("Di", 2, null)),
                    List.of(new Board.PaceSetter("wheel", 6, 0.1)),
                    null),
            Objects.requireNonNull(ProblemSets.shipped().get("primes")));

    @Test
    void paceSettersStandWhereTheirTimesPutThem() {
        assertThat(race.runners())
                .extracting(ChaseBoard.Runner::name)
                .containsExactly(
                        "wheel", "Step 5 reference", "Ada", "Step 4 reference", "Bo", "Cy", "Step 2 reference", "Di");
    }

    @Test
    void theFrontKeepsOnePaceSetterToChaseAndLeavesRoomForStudents() {
        assertThat(race.front(6, 2))
                .extracting(ChaseBoard.Runner::name)
                .containsExactly("Step 5 reference", "Ada", "Step 4 reference", "Bo", "Cy", "Di");
    }

    private static Board.Entry entry(String name, int step, @Nullable Double relativeTime) {
        return new Board.Entry(1, name, step, "java", relativeTime, relativeTime, null, false, 0);
    }
}
