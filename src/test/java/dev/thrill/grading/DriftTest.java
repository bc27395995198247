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
    void theReferenceIsTimedAgainAtMostEveryFiveMinutes() {
        renew(4, 9);
        renew(6, 1.5);
        renew(10, 9);
        assertThat(new Drift(folder).median()).isEqualTo(1.25);
    }

    @Test
    void oneDisturbedTimingMovesLittle() {
        renew(6, 1.1);
        renew(12, 3);
        assertThat(new Drift(folder).median()).isEqualTo(1.1);
    }

    @Test
    void aLastingChangeIsFollowedAfterEightTimings() {
        IntStream.rangeClosed(1, 40).forEach(turn -> renew(6 * turn, 1));
        IntStream.rangeClosed(41, 48).forEach(turn -> renew(6 * turn, 2));
        assertThat(new Drift(folder).median()).isEqualTo(2);
    }

    @Test
    void aClockSetBackDoesNotKeepATimingFresh() {
        renew(-30, 2);
        assertThat(new Drift(folder).median()).isEqualTo(1.5);
    }

    private void renew(int minutes, double timedNow) {
        new Drift(folder).renew(MEASURED.plus(Duration.ofMinutes(minutes)), () -> timedNow);
    }
}
