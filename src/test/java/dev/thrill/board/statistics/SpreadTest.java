package dev.thrill.board.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SpreadTest {
    @Test
    void aStudentIsCountedOnceOnTheirHighestStepSoFar() {
        Spread spread =
                Spread.of(List.of(arrival(1, 0), arrival(2, 1), arrival(1, 2), arrival(1, 1), arrival(3, 9)), 3);

        assertThat(spread.moments())
                .extracting(Spread.Moment::students)
                .containsExactly(List.of(1, 0, 0), List.of(1, 1, 0), List.of(0, 1, 1), List.of(0, 1, 2));
    }

    @Test
    void aLargeClassIsThinnedButEndsAsItStands() {
        Spread spread = Spread.of(
                LongStream.range(0, 900)
                        .mapToObj(student -> arrival(student, 0))
                        .toList(),
                1);

        assertThat(spread.rows())
                .hasSize(10)
                .last()
                .extracting(Spread.Moment::students)
                .isEqualTo(List.of(900));
        assertThat(spread.drawn().moments()).hasSize(201);
    }

    private static Spread.Arrival arrival(long student, int step) {
        return new Spread.Arrival(student, step, Instant.EPOCH);
    }
}
