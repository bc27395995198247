package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Report;
import org.junit.jupiter.api.Test;

class SmoothnessTest {
    @Test
    void workThatBeginsAgainAtEachCheckpointEarnsNothingAndHasNoGrowth() {
        Report report = new Formula(n -> 200 * (n % 100_000)).report();

        assertThat(report.step()).isZero();
        assertThat(report.flags()).anyMatch(flag -> flag.contains("does not grow smoothly"));
        assertThat(report.message()).contains("any forecast is a guess").doesNotContain("grows like");
        assertThat(report.scaling().complexity()).isEqualTo("unknown");
        assertThat(report.scaling().power()).isNull();
        assertThat(report.scaling().lines()).isEmpty();
    }

    @Test
    void aCurveThatEndsInACliffEarnsNothing() {
        Report report = new Formula(n -> n < 2e7 ? n / 50 : 1e13).report();

        assertThat(report.step()).isZero();
        assertThat(report.needsReview()).isTrue();
    }

    @Test
    void aTableThatDoublesIsStillSmooth() {
        Report report = new Formula(Formula.SIEVE, n -> Long.highestOneBit((long) n) / 4.0).report();

        assertThat(report.scaling().complexity()).isEqualTo("n log log n");
        assertThat(report.needsReview()).isFalse();
    }
}
