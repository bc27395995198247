package dev.thrill.board.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StepsOverTimeTest {
    @Test
    void aStudentIsCountedOnceOnTheirHighestStepSoFar() {
        StepsOverTime spread =
                StepsOverTime.of(List.of(arrival(1, 0), arrival(2, 1), arrival(1, 2), arrival(1, 1), arrival(3, 9)), 3);

        assertThat(spread.moments())
                .extracting(StepsOverTime.Moment::students)
                .containsExactly(List.of(1, 0, 0), List.of(1, 1, 0), List.of(0, 1, 1), List.of(0, 1, 2));
    }

    @Test
    void aLargeClassIsThinnedButEndsAsItStands() {
        StepsOverTime spread = StepsOverTime.of(
                LongStream.range(0, 900)
                        .mapToObj(student -> arrival(student, 0))
                        .toList(),
                1);

        assertThat(spread.rows())
                .hasSize(10)
                .last()
                .extracting(StepsOverTime.Moment::students)
                .isEqualTo(List.of(900));
        assertThat(spread.drawn().moments()).hasSize(201);
    }

    private static StepsOverTime.Arrival arrival(long student, int step) {
        return new StepsOverTime.Arrival(student, step, Instant.EPOCH);
    }
}
