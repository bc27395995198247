package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Request;
import org.junit.jupiter.api.Test;

class MemoryGaugeTest {
    private final Formula sieve = new Formula(Formula.SIEVE);

    @Test
    void aByteForEachNumberIsPlainOnTheSweepAndNeedsNoLargeRun() {
        sieve.bytes = n -> 4 * n;

        Report report = sieve.report();

        assertThat(report.stepRange()).containsExactly(4, 4);
        assertThat(report.message()).contains("more memory");
        assertThat(sieve.sizes(Request.Kind.PLAIN)).allMatch(n -> n < 1e9);
    }

    @Test
    void aBitForEachOddNumberIsFoundByTheLargeCheckUnderALimit() {
        sieve.bytes = n -> n / 16;

        assertThat(sieve.report().stepRange()).containsExactly(4, 4);
        assertThat(sieve.runs).anyMatch(run -> run.request().residentBytes() > 0 && run.endedAs(Verdict.MEMORY_LIMIT));
    }

    @Test
    void memoryLikeTheRootOfNPassesAndItsCheckIsRunOnce() {
        sieve.bytes = n -> 8 * Math.sqrt(n);

        assertThat(sieve.report().stepRange()).containsExactly(5, 5);
        assertThat(sieve.sizes(Request.Kind.PLAIN)).filteredOn(n -> n > 2e9).hasSize(1);
    }

    @Test
    void aWrongAnswerInTheRunThatMeasuresMemoryStillFailsIt() {
        sieve.wrong = request -> request.n() > 2e9;

        assertThat(sieve.report().verdict()).isEqualTo(Verdict.WRONG_ANSWER);
    }
}
