package dev.thrill.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriftTest {
    private static final Instant MEASURED = Instant.parse("2026-10-01T09:00:00Z");

    @TempDir
    Path folder;

    @BeforeEach
    void measureTheCurve() throws IOException {
        Files.write(folder.resolve(Drift.FILE), Drift.noneAt(MEASURED));
    }

    @Test
    void theReferenceIsTimedAgainAtMostEveryHalfMinute() {
        renew(25, 9);
        renew(35, 1.5);
        renew(60, 9);
        assertThat(new Drift(folder).median()).isEqualTo(1.25);
    }

    @Test
    void oneDisturbedTimingMovesLittle() {
        renew(35, 1.1);
        renew(70, 3);
        assertThat(new Drift(folder).median()).isEqualTo(1.1);
    }

    @Test
    void aLastingChangeIsFollowedAfterThirtyOneTimings() {
        IntStream.rangeClosed(1, 100).forEach(turn -> renew(35 * turn, 1));
        IntStream.rangeClosed(101, 129).forEach(turn -> renew(35 * turn, 2));
        assertThat(new Drift(folder).median()).isEqualTo(1);
        IntStream.rangeClosed(130, 131).forEach(turn -> renew(35 * turn, 2));
        assertThat(new Drift(folder).median()).isEqualTo(2);
    }

    @Test
    void aClockSetBackDoesNotKeepATimingFresh() {
        renew(-1800, 2);
        assertThat(new Drift(folder).median()).isEqualTo(1.5);
    }

    private void renew(int seconds, double timedNow) {
        new Drift(folder).renew(MEASURED.plus(Duration.ofSeconds(seconds)), () -> timedNow);
    }
}
