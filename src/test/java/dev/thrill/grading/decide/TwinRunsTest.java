package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.thrill.grading.Report;
import dev.thrill.grading.log.Request;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class TwinRunsTest {
    @Test
    void aProgramThatIsFarSlowerUncountedIsPlacedAndDescribedByItsTime() {
        Formula program = new Formula(Formula.SIEVE);
        program.seconds = n -> 2e-9 * Formula.DIVISION.applyAsDouble(n);

        Report report = program.report();

        assertThat(report.step()).isLessThanOrEqualTo(2);
        assertThat(report.flags()).anyMatch(flag -> flag.contains("the two runs did different things"));
        assertThat(report.message()).contains("its time grows like n^1.4");
        assertThat(report.scaling().lines()).isEmpty();
    }

    @Test
    void aCompilerOnTheOtherCoreIsNoGroundForSuspicion() {
        Formula steady = new Formula(Formula.SIEVE);
        Formula compiled = new Formula(Formula.SIEVE);
        compiled.compiling = n -> 0.1;

        steady.report();
        compiled.report();

        assertThat(compiled.sizes(Request.Kind.COUNTED)).isEqualTo(steady.sizes(Request.Kind.COUNTED));
    }

    @Test
    void aSlightlySlowerPlainRunIsMadeAgainFurtherUpAndThenBelieved() {
        Formula steady = new Formula(Formula.SIEVE);
        Formula noisy = new Formula(Formula.SIEVE);
        noisy.seconds = n -> 5e-9 * Formula.SIEVE.applyAsDouble(n);

        assertThat(noisy.report().flags()).isEqualTo(steady.report().flags()).isEmpty();
        assertThat(Collections.max(noisy.sizes(Request.Kind.COUNTED)).doubleValue())
                .isCloseTo(4.0 * Collections.max(steady.sizes(Request.Kind.COUNTED)), within(4.0));
    }
}
