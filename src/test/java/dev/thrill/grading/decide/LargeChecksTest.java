package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Request;
import dev.thrill.language.Scale;
import org.junit.jupiter.api.Test;

class LargeChecksTest {
    private final Formula lucy = new Formula(n -> Math.pow(n, 0.7));

    @Test
    void aWrongAnswerUpToTheStepsSizeFailsItAndIsShrunk() {
        lucy.wrong = request -> request.n() > 1L << 32;

        Report report = lucy.report();

        assertThat(report.verdict()).isEqualTo(Verdict.WRONG_ANSWER);
        assertThat(Long.parseLong(report.failure().input())).isBetween(1L << 32, 6_000_000_000L);
    }

    @Test
    void aWrongAnswerBeyondThatSizeIsOnlyNoted() {
        lucy.wrong = request -> request.n() > 2e10;

        Report report = lucy.report();

        assertThat(report.step()).isEqualTo(7);
        assertThat(report.notes()).anyMatch(note -> note.contains("beyond what step 7 requires"));
        assertThat(report.message()).contains("It failed at n = ").endsWith("which its step does not require.");
    }

    @Test
    void anInterpreterIsCheckedAtASizeThatItCanAffordAndToldSo() {
        Formula slow = new Formula(Formula.SIEVE);
        slow.scale = new Scale(1, 6e7, 2 << 20, 4, 0.9, 20, false);
        slow.seconds = n -> 3e-8 * n;
        slow.countedSeconds = n -> 3e-7 * n;

        Report report = slow.report();

        assertThat(report.stepRange()).containsExactly(5, 5);
        assertThat(report.notes()).anyMatch(note -> note.contains("instead of 2,200,000,000"));
        assertThat(report.flags()).isEmpty();
    }

    @Test
    void aSlowWarmUpDoesNotCutACheckShort() {
        Formula threaded = new Formula(Formula.SIEVE);
        threaded.seconds = n -> Math.min(0.4, 6e-8 * n) + 2e-9 * n;
        threaded.countedSeconds = n -> 1 + 4e-9 * n;

        Report report = threaded.report();

        assertThat(report.stepRange()).containsExactly(5, 5);
        assertThat(report.flags()).isEmpty();
    }

    @Test
    void aCheckIsNotTriedOnceASmallerRunHasShownItOutOfReach() {
        Formula stalling = new Formula(Formula.SIEVE);
        stalling.seconds = n -> n < 2e7 ? 1e-9 * n : 1e4;

        Report report = stalling.report();

        assertThat(report.step()).isLessThan(5);
        assertThat(report.needsReview()).isTrue();
        assertThat(stalling.sizes(Request.Kind.PLAIN)).allMatch(n -> n < 2e9);
    }
}
