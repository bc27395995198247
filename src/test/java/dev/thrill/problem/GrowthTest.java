package dev.thrill.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthTest {
    @ParameterizedTest
    @CsvSource({
        "constant, 0, 0",
        "log n, 0, 1",
        "√n, 0.5, 0",
        "n / log n, 1, -1",
        "n log log n, 1, 0.4",
        "n log² n, 1, 2",
        "n^1.5 / log² n, 1.5, -2",
        "n², 2, 0",
        "n³ log^0.7 n, 3, 0.7"
    })
    void itIsReadAsItIsWritten(String text, double power, double logs) {
        assertThat(Growth.parse(text, "n")).contains(new Growth(power, logs));
        assertThat(new Growth(power, logs).text("n")).isEqualTo(text);
    }

    @Test
    void spacesAndTheWayThatAPowerIsWrittenDoNotMatter() {
        assertThat(Growth.parse("k^2/log^2k", "k")).contains(new Growth(2, -2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "m", "2^n", "n!", "n log", "n + m", "n^99", "n n"})
    void anythingElseIsRefused(String text) {
        assertThat(Growth.parse(text, "n")).isEmpty();
    }
}
