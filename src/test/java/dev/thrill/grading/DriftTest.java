package dev.thrill.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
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
    void aGradingWaitsForNoTimingWhileThereIsOneFromThePastHour() {
        assertThat(after(59, 9)).isEqualTo(1);
    }

    @Test
    void theReferenceIsTimedAgainAtMostEveryFiveMinutes() {
        renew(4, 9);
        renew(6, 1.5);
        renew(10, 9);
        assertThat(after(11, 9)).isEqualTo(1.25);
    }

    @Test
    void oneDisturbedTimingMovesLittle() {
        renew(6, 1.1);
        renew(12, 3);
        assertThat(after(13, 9)).isEqualTo(1.1);
    }

    @Test
    void aMachineThatHasChangedIsTakenAsItIsNow() {
        assertThat(after(61, 2)).isEqualTo(2);
    }

    @Test
    void aClockSetBackDoesNotKeepATimingFresh() {
        assertThat(after(-30, 2)).isEqualTo(2);
    }

    private void renew(int minutes, double timedNow) {
        new Drift(folder).renew(MEASURED.plus(Duration.ofMinutes(minutes)), () -> timedNow);
    }

    private double after(int minutes, double timedNow) {
        return new Drift(folder).at(MEASURED.plus(Duration.ofMinutes(minutes)), () -> timedNow);
    }
}
