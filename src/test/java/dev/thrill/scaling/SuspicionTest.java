package dev.thrill.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.problem.Growth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SuspicionTest {
    private static final Growth SIEVE = new Growth(1, 0.4);

    @Test
    void readingWithScannerIsNotPadding() {
        assertThat(Suspicion.padded(Suspicion.heaviness(7e7, 1e6, 1_000_000))).isEmpty();
        assertThat(Suspicion.padded(Suspicion.heaviness(7e7, 1e6, 8))).isPresent();
    }

    @Test
    void anInterpretersSieveThatOutgrowsTheCachesIsBelieved() {
        Curve sieve = new Curve(List.of(at(8e6, 0.07, 16e6, 17e7), at(32e6, 0.55, 56e6, 69e7)));
        assertThat(Suspicion.timeOutgrowsWork(sieve, SIEVE, 200, 0.03)).isEmpty();
    }

    @Test
    void heavyLinearCountsWithSteepTimeAndLevelMemoryAreNot() {
        Curve padded = new Curve(List.of(at(5e5, 0.1, 4e7, 15e7), at(2e6, 0.7, 4e7, 6e8)));
        assertThat(Suspicion.timeOutgrowsWork(padded, SIEVE, 1, 75)).isPresent();
    }

    @Test
    void timeThatGrowsAsTheStepDoesBeliesNothing() {
        Curve padded = new Curve(List.of(at(5e5, 0.1, 4e7, 15e7), at(2e6, 0.7, 4e7, 6e8)));
        assertThat(Suspicion.timeOutgrowsWork(padded, new Growth(1.5, -1), 1, 75))
                .isEmpty();
    }

    private static Measurement at(double n, double seconds, double bytes, double work) {
        return new Measurement(
                Measurement.MAIN_SERIES, (long) n, Map.of(), seconds, seconds, (long) bytes, (long) work);
    }
}
