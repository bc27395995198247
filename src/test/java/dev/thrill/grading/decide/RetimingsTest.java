package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.Retiming;
import dev.thrill.grading.log.Run;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetimingsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1.5, 40})
    void aSteadyProgramSettlesAfterTwoRoundsOfRunsThatAreNeitherShortNorLong(double timesSlower) {
        double usual = pace(graded(1)).relativeTime();
        Formula program = graded(timesSlower);

        Scaling.Pace pace = settled(program);

        assertThat(pace.relativeTime()).isCloseTo(timesSlower * usual, withinPercentage(3));
        assertThat(pace.timings()).isEqualTo(16);
        assertThat(timed(program)).allSatisfy(run -> assertThat(run.seconds()).isBetween(0.2, 1.0));
        assertThat(timed(program)).extracting(Run::n).doesNotHaveDuplicates();
    }

    @Test
    void aFirstTimingThatWasHeldUpLeavesNoTraceAndNothingButThePaceChanges() {
        Formula unlucky = new Formula(Formula.DIVISION);
        unlucky.disturbed = request -> true;
        Report first = unlucky.report();
        unlucky.disturbed = request -> false;

        Scaling.Pace pace = settled(unlucky);

        assertThat(pace.relativeTime()).isCloseTo(first.scaling().pace().relativeTime() / 1.6, withinPercentage(3));
        assertThat(pace.speedUpOverFirstStep())
                .isCloseTo(first.scaling().pace().speedUpOverFirstStep() * 1.6, withinPercentage(3));
        assertThat(unlucky.report())
                .usingRecursiveComparison()
                .ignoringFields("scaling.pace")
                .isEqualTo(first);
    }

    @Test
    void onANoisyHostThePaceMovesOnlyAfterEachRoundAndEndsWithinAFifth() {
        Random random = new Random(15);
        DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
        for (int grading = 0; grading < 10; grading++) {
            Formula program = graded(1);
            Scaling.Pace before = pace(program);
            var quiet = program.seconds;
            program.seconds = n -> quiet.applyAsDouble(n) * Math.exp(0.15 * random.nextGaussian());
            while (program.retime()) {
                Scaling.Pace now = pace(program);
                assertThat(now.equals(before)).isEqualTo(program.retimings.size() % 8 != 0);
                before = now;
            }
            assertThat(before.timings()).isBetween(16, 48);
            assertThat(before.noise()).isBetween(0.08, 0.15);
            ends.accept(before.relativeTime());
        }
        assertThat(ends.getMax() / ends.getMin()).isLessThan(1.2);
    }

    @Test
    void runsThatAreHeldUpByFarMoveNothingAndTimingEndsAllTheSame() {
        double expected = settled(graded(1)).relativeTime();
        Formula program = graded(1);
        var quiet = program.seconds;
        program.seconds = n -> quiet.applyAsDouble(n) * (program.retimings.size() % 3 == 2 ? 2.5 : 1);

        Scaling.Pace pace = settled(program);

        assertThat(pace.relativeTime()).isCloseTo(expected, withinPercentage(1));
        assertThat(pace.timings()).isEqualTo(48);
    }

    @Test
    void aSlowSpellAsLongAsARoundIsNotTakenForThePace() {
        double expected = settled(graded(1)).relativeTime();
        Formula program = graded(1);
        var quiet = program.seconds;
        program.seconds = n -> quiet.applyAsDouble(n) * (program.retimings.size() < 8 ? 1.3 : 1);

        assertThat(settled(program).relativeTime()).isCloseTo(expected, withinPercentage(3));
    }

    @Test
    void aSlowerWorkerHoldsItAgainstItsOwnReference() {
        double expected = settled(graded(1)).relativeTime();
        Formula program = graded(1);
        program.references = Formula.calibration(0, step -> 2);
        program.coreSlowdown = request -> 2;

        assertThat(settled(program).relativeTime()).isCloseTo(expected, withinPercentage(3));
    }

    @Test
    void aProgramThatFailsBeyondItsSweepIsTimedWithinIt() {
        Formula program = graded(3);
        Scaling.Pace first = pace(program);
        program.wrong = request -> request.n() > first.n();

        Scaling.Pace pace = settled(program);

        assertThat(program.retimings).filteredOn(each -> !each.passed()).hasSize(1);
        assertThat(pace.timings()).isEqualTo(16);
        assertThat(pace.relativeTime()).isCloseTo(first.relativeTime(), withinPercentage(3));
    }

    @Test
    void aProgramThatKeepsFailingKeepsItsStepAndItsFirstPace() {
        Formula program = graded(1);
        Report first = program.report();
        program.wrong = request -> true;

        Scaling.Pace pace = settled(program);

        assertThat(program.retimings).hasSize(2);
        assertThat(pace.relativeTime()).isEqualTo(first.scaling().pace().relativeTime());
        assertThat(pace.timings()).isEqualTo(1);
        assertThat(program.report().step()).isEqualTo(first.step());
    }

    @Test
    void aProgramThatWasNotAcceptedIsNotTimedAgain() {
        Formula program = new Formula(Formula.DIVISION);
        program.wrong = request -> true;
        program.report();

        assertThat(program.retime()).isFalse();
    }

    private static Formula graded(double timesSlower) {
        Formula program = new Formula(Formula.DIVISION);
        program.seconds = n -> 2e-9 * timesSlower * Formula.DIVISION.applyAsDouble(n);
        program.countedSeconds = n -> 2 * program.seconds.applyAsDouble(n);
        program.report();
        return program;
    }

    private static Scaling.Pace pace(Formula program) {
        return program.report().scaling().pace();
    }

    private static Scaling.Pace settled(Formula program) {
        while (program.retime()) {
            assertThat(program.retimings).hasSizeLessThanOrEqualTo(49);
        }
        assertThat(pace(program).settled()).isTrue();
        return pace(program);
    }

    private static List<Run> timed(Formula program) {
        return program.retimings.stream().map(Retiming::timed).toList();
    }
}
