package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.Tuning;
import org.junit.jupiter.api.Test;

class PlacerTest {
    @Test
    void aSteepLineLeadsUnderAHeavyLinearOneAndTheReportNamesIt() {
        Report report = new Formula(n -> 100 * n, n -> n * n / 10_000).report();

        assertThat(report.stepRange()).containsExactly(0, 0);
        assertThat(report.scaling().workSlope()).isLessThan(1.4);
        assertThat(report.scaling().power()).isEqualTo(2);
        assertThat(report.message())
                .startsWith("Accepted, and as fast as step 0 (Every divisor): its work grows like n²,");
        assertThat(report.scaling().leadingLine())
                .matches("Line 2 does \\d+% of the work, and grows like n²\\..* like n at most\\.");
        Forecast last = report.forecasts().get(report.forecasts().size() - 1);
        assertThat(2e-9 * 1e24 / 10_000).isBetween(last.low(), last.high());
    }

    @Test
    void aProgramIsToldItsOwnGrowthAndNotThatOfItsStep() {
        Report report = new Formula(n -> Math.pow(n, 1.75)).report();

        assertThat(report.step()).isEqualTo(1);
        assertThat(report.scaling().complexity()).isEqualTo("n^1.75");
    }

    @Test
    void withoutCountsTimeDecidesAndATutorIsTold() {
        Formula program = new Formula(n -> n * n);
        program.countable = false;

        Report report = program.report();

        assertThat(report.step()).isZero();
        assertThat(report.flags()).anyMatch(flag -> flag.contains("could not be counted"));
        assertThat(report.message()).contains("its time grows like n²");
    }

    @Test
    void failingOnlyWhileCountedGainsNothing() {
        Formula program = new Formula(Formula.DIVISION);
        program.wrong = request -> request.kind().counts() && request.n() > 1000;

        Report report = program.report();

        assertThat(report.step()).isLessThanOrEqualTo(2);
        assertThat(report.flags()).anyMatch(flag -> flag.contains("failed while its work was counted"));
    }

    @Test
    void aWrongAnswerOnOneCoreFailsIt() {
        Formula threaded = new Formula(Formula.SIEVE);
        threaded.threads = 4;
        threaded.wrong = request -> request.kind() == Request.Kind.ON_ONE_CORE;

        assertThat(threaded.report().verdict()).isEqualTo(Verdict.WRONG_ANSWER);
    }

    @Test
    void aWrongAnswerInALengthenedRunFailsIt() {
        Formula honest = padded();
        honest.report();
        Request lengthened = honest.runs.stream()
                .map(Run::request)
                .filter(request ->
                        request.kind() == Request.Kind.PLAIN && request.cpuSeconds() == Tuning.LONGER_SECONDS)
                .findFirst()
                .orElseThrow();
        Formula wrong = padded();
        wrong.wrong = lengthened::equals;

        assertThat(wrong.report().verdict()).isEqualTo(Verdict.WRONG_ANSWER);
    }

    /** Its time is steeper than its counts, which makes deciding ask for a longer run. */
    private static Formula padded() {
        Formula program = new Formula(n -> 100 * n);
        program.bytes = n -> 2 * n;
        program.seconds = n -> 4e-10 * Math.pow(n, 1.5);
        program.countedSeconds = n -> 8e-10 * Math.pow(n, 1.5);
        return program;
    }
}
