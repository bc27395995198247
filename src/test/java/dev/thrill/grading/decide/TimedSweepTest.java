package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.Request;
import dev.thrill.language.Scale;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Tuning;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimedSweepTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.3e-9, 1e-9, 3e-9, 10e-9, 30e-9})
    void fewRunsGiveOneThatIsLongEnoughAndASlope(double secondsATurn) {
        Formula program = new Formula(Formula.DIVISION);
        program.seconds = n -> secondsATurn * Formula.DIVISION.applyAsDouble(n);
        program.countedSeconds = program.seconds;

        Report report = program.report();

        List<Point> seconds = Curve.main(report.measurements()).seconds();
        assertThat(seconds.get(seconds.size() - 1).y()).isBetween(Tuning.ENOUGH_SECONDS, Tuning.WARM_SECONDS);
        assertThat(report.scaling().timeSlope()).isBetween(1.35, 1.5);
        assertThat(program.sizes(Request.Kind.PLAIN)).hasSizeLessThanOrEqualTo(6);
    }

    @Test
    void warmingUpDoesNotEndTheSweepNorGrowInTheForecast() {
        Formula program = new Formula(Formula.DIVISION);
        program.seconds = n -> (n > 1000 ? 0.25 : 0) + 1e-9 * Formula.DIVISION.applyAsDouble(n);
        program.countedSeconds = program.seconds;

        Forecast first = program.report().forecasts().get(0);

        assertThat(1e-9 * Formula.DIVISION.applyAsDouble(first.n() / 10.0)).isGreaterThan(Tuning.ENOUGH_SECONDS);
        assertThat(first.seconds()).isCloseTo(program.seconds.applyAsDouble(first.n()), withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5e-9, 0.7e-9, 1e-9, 1.4e-9, 2e-9})
    void aRunThatIsStillWarmingUpDoesNotEndTheSweep(double secondsATurn) {
        Formula program = new Formula(Formula.DIVISION);
        DoubleUnaryOperator warm = n -> secondsATurn * Formula.DIVISION.applyAsDouble(n);
        program.compiling = n -> 0.25 * -Math.expm1(-warm.applyAsDouble(n) / 0.05);
        program.seconds = n -> warm.applyAsDouble(n) + program.compiling.applyAsDouble(n);
        program.countedSeconds = program.seconds;

        Forecast first = program.report().forecasts().get(0);

        assertThat(first.seconds()).isCloseTo(program.seconds.applyAsDouble(first.n()), withinPercentage(12));
    }

    @Test
    void oneDisturbedRunMovesNeitherThePaceNorTheForecasts() {
        Formula quiet = new Formula(Formula.DIVISION);
        Report expected = quiet.report();
        long last = expected.scaling().pace().n();
        Formula noisy = new Formula(Formula.DIVISION);
        noisy.disturbed = request -> request.n() == last && request.number() == 0;

        Report report = noisy.report();

        assertThat(report.scaling().pace()).isEqualTo(expected.scaling().pace());
        assertThat(report.forecasts()).isEqualTo(expected.forecasts());
        assertThat(quiet.sizes(Request.Kind.PLAIN)).doesNotHaveDuplicates();
    }

    @Test
    void theFasterOfTwoRunsStandsInALogOfAnotherTuning() {
        Scaling.Pace expected = new Formula(Formula.DIVISION).report().scaling().pace();
        Formula noisy = new Formula(Formula.DIVISION);
        noisy.disturbed = request -> request.n() == expected.n() && request.number() == 0;
        noisy.report();

        noisy.tuning = Tuning.VERSION - 1;

        assertThat(noisy.report().scaling().pace()).isEqualTo(expected);
    }

    @Test
    void aRunThatTheGaugeExplainsIsNotMadeAgain() {
        Scaling.Pace expected = new Formula(Formula.DIVISION).report().scaling().pace();
        Formula shared = new Formula(Formula.DIVISION);
        shared.coreSlowdown = request -> request.n() == expected.n() ? 1.4 : 1;

        assertThat(shared.report().scaling().pace().relativeTime())
                .isCloseTo(expected.relativeTime(), withinPercentage(2));
        assertThat(shared.sizes(Request.Kind.PLAIN)).doesNotHaveDuplicates();
    }

    @Test
    void aShortRunOnAVerySlowCoreDoesNotEndTheSweep() {
        Formula quiet = new Formula(Formula.DIVISION);
        Scaling.Pace expected = quiet.report().scaling().pace();
        long first = quiet.sizes(Request.Kind.PLAIN).get(1);
        Formula noisy = new Formula(Formula.DIVISION);
        noisy.coreSlowdown = request -> request.n() == first && request.number() == 0 ? 8 : 1;

        Scaling.Pace pace = noisy.report().scaling().pace();

        assertThat(pace.n()).isEqualTo(expected.n());
        assertThat(pace.noise()).isEqualTo(expected.noise());
        assertThat(pace.relativeTime()).isCloseTo(expected.relativeTime(), withinPercentage(0.1));
    }

    @Test
    void growingMemoryAndThreadsSideBySideWidenThePacesNoise() {
        Formula growing = new Formula(Formula.SIEVE);
        growing.bytes = n -> n;
        Formula threaded = new Formula(Formula.SIEVE);
        threaded.threads = 2;

        assertThat(new Formula(Formula.SIEVE).report().scaling().pace().noise()).isCloseTo(0.05, within(0.001));
        assertThat(growing.report().scaling().pace().noise()).isCloseTo(0.25, within(0.001));
        assertThat(threaded.report().scaling().pace().noise()).isCloseTo(0.25, within(0.001));
    }

    @Test
    void aSlowLargeCheckDoesNotMoveThePace() {
        Formula quiet = dividing(40e-9);
        Scaling.Pace expected = quiet.report().scaling().pace();
        Formula noisy = dividing(40e-9);
        noisy.disturbed = request -> request.n() > expected.n();

        assertThat(noisy.report().scaling().pace()).isEqualTo(expected);
        assertThat(noisy.sizes(Request.Kind.PLAIN)).anyMatch(n -> n > expected.n());
    }

    /** It is then the program's own, as at a cache's end, and so also steepens the forecast by the most allowed. */
    @Test
    void aSlowRunThatRepeatsStands() {
        Report quiet = new Formula(Formula.DIVISION).report();
        Formula slower = new Formula(Formula.DIVISION);
        slower.disturbed = request -> request.n() == quiet.scaling().pace().n();

        assertThat(slower.report().forecasts().get(0).seconds())
                .isCloseTo(1.6 * Math.pow(10, 0.15) * quiet.forecasts().get(0).seconds(), withinPercentage(1));
    }

    @Test
    void aSlowRunThatRepeatsSetsThePaceOfAProgramSlowerThanItsReference() {
        Formula quiet = dividing(10e-9);
        Scaling.Pace expected = quiet.report().scaling().pace();
        Formula slower = dividing(10e-9);
        slower.disturbed = request -> request.n() == expected.n();

        assertThat((double) expected.n())
                .isLessThan(
                        quiet.references.reference(2).orElseThrow().longestRun().x());
        assertThat(slower.report().scaling().pace().relativeTime())
                .isCloseTo(1.6 * expected.relativeTime(), withinPercentage(1));
    }

    /** The gauge overstates or understates what the shorter runs suffered, which looks like warming up or a cache's end. */
    @ParameterizedTest
    @ValueSource(doubles = {0.85, 1.2})
    void noiseInTheShorterRunsDoesNotMoveThePaceOfAProgramThatNeedsNoWarmingUp(double misreading) {
        Formula program = new Formula(Formula.SIEVE);
        program.scale = new Scale(1, 1e6, 1 << 20, 4, 0.4, 1, true);
        program.seconds = n -> 30e-9 * Formula.SIEVE.applyAsDouble(n);
        program.bytes = n -> 8 * n;
        Scaling.Pace expected = program.report().scaling().pace();
        long reading = Math.round(misreading * Formula.GAUGE);
        program.gauge = request -> request.n() > 1000 && request.n() < expected.n()
                ? new Gauge(reading, reading)
                : new Gauge(Formula.GAUGE, Formula.GAUGE);

        Scaling.Pace pace = program.reportFromTheSameSizes().scaling().pace();

        assertThat(4.0 * pace.n())
                .isLessThan(program.references
                        .reference(4)
                        .orElseThrow()
                        .longestRun()
                        .x());
        assertThat(pace.relativeTime()).isCloseTo(expected.relativeTime(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.4})
    void aCoreOfAnotherSpeedLeavesThePaceAndWidensItsNoise(double slowdown) {
        Scaling.Pace usual = new Formula(Formula.DIVISION).report().scaling().pace();
        Formula program = new Formula(Formula.DIVISION);
        program.coreSlowdown = request -> slowdown;

        Scaling.Pace pace = program.report().scaling().pace();

        assertThat(pace.relativeTime()).isCloseTo(usual.relativeTime(), withinPercentage(2));
        assertThat(pace.noise()).isCloseTo(usual.noise() + Math.max(slowdown, 1 / slowdown) - 1, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.9})
    void aNeighbourOnTheCoreIsAllowedForAsMuchAsItHoldsUpTheLanguage(double sensitivity) {
        Formula program = new Formula(Formula.DIVISION);
        program.scale = new Scale(1, 6e7, 8 << 20, 1, sensitivity, 20, false);
        program.gauge = request -> new Gauge(Formula.GAUGE, 2 * Formula.GAUGE);
        program.coreSlowdown = request -> Math.pow(2, sensitivity);

        assertThat(program.report().scaling().pace().relativeTime())
                .isCloseTo(
                        new Formula(Formula.DIVISION).report().scaling().pace().relativeTime(), withinPercentage(2));
    }

    /** Each division takes all of a turn, or a quarter of it and is hidden behind the rest. */
    @ParameterizedTest
    @CsvSource({"1, 0", "0.25, 0.4"})
    void aNeighbourIsNotAllowedForWhereDividingSetsTheTime(double partDividing, double sensitivity) {
        Formula program = new Formula(Formula.DIVISION);
        double secondsToDivideOnce = new Gauge(Formula.GAUGE, Formula.GAUGE).secondsToDivide(1);
        program.divisions = n -> partDividing * program.seconds.applyAsDouble(n) / secondsToDivideOnce;
        program.gauge = request -> new Gauge(Formula.GAUGE, 2 * Formula.GAUGE);
        program.coreSlowdown = request -> {
            double net = program.seconds.applyAsDouble(request.n());
            return (Formula.START_UP * Math.pow(2, 0.4) + net * Math.pow(2, sensitivity)) / (Formula.START_UP + net);
        };

        assertThat(program.report().scaling().pace().relativeTime())
                .isCloseTo(
                        new Formula(Formula.DIVISION).report().scaling().pace().relativeTime(), withinPercentage(5));
    }

    @Test
    void aCoreThatWasSlowInTheShorterRunsIsNotTakenForWarmingUp() {
        Report expected = new Formula(Formula.DIVISION).report();
        Formula program = new Formula(Formula.DIVISION);
        program.coreSlowdown =
                request -> request.n() < expected.scaling().pace().n() / 3 ? 1.5 : 1;

        Report report = program.report();

        assertThat(report.forecasts().get(1).n())
                .isEqualTo(expected.forecasts().get(1).n());
        assertThat(report.forecasts().get(1).seconds())
                .isCloseTo(expected.forecasts().get(1).seconds(), withinPercentage(1));
        assertThat(Curve.main(report.measurements()).seconds().get(0).y())
                .as("measurements are told as they were taken")
                .isGreaterThan(
                        Curve.main(expected.measurements()).seconds().get(0).y());
    }

    @Test
    void referencesMeasuredOnCoresOfDifferentSpeedsGiveTheSameSpeedUp() {
        Scaling.Pace usual = new Formula(Formula.DIVISION).report().scaling().pace();
        Formula program = new Formula(Formula.DIVISION);
        program.references = Formula.calibration(0, step -> step == 0 ? 1.5 : 1);

        assertThat(program.report().scaling().pace().speedUpOverFirstStep())
                .isCloseTo(usual.speedUpOverFirstStep(), withinPercentage(2));
    }

    @Test
    void twiceTheTimeIsTwiceThePaceWhereverTheSweepEnds() {
        Calibration warmingUp = Formula.calibration(0.1, step -> 1);
        List<Scaling.Pace> paces = Stream.of(1, 2, 4, 8)
                .map(factor -> {
                    Formula program = new Formula(Formula.DIVISION);
                    program.seconds = n -> factor * 1e-9 * Formula.DIVISION.applyAsDouble(n);
                    program.references = warmingUp;
                    return program.report().scaling().pace();
                })
                .toList();

        assertThat(paces.get(3).n()).isLessThan(paces.get(0).n());
        for (int at = 1; at < paces.size(); at++) {
            assertThat(paces.get(at).relativeTime())
                    .isCloseTo(2 * paces.get(at - 1).relativeTime(), withinPercentage(2));
        }
    }

    @Test
    void eachSiteIsForecastAtItsOwnRate() {
        Formula program = new Formula(n -> 400 * n, n -> 0.1 * Math.pow(n, 1.5));

        assertThat(program.report().forecasts())
                .allSatisfy(each -> assertThat(each.seconds())
                        .isCloseTo(program.seconds.applyAsDouble(each.n()), withinPercentage(5)));
    }

    /** With nothing to wait for, a turn takes 20 of the gauge's instructions. */
    @ParameterizedTest
    @CsvSource({"0.5, 0, 1.02", "1, 0, 1.02", "2, 0, 1.12", "10, 0, 1.2", "1, 1, 1.02", "10, 1, 1.2"})
    void theMoreAProgramWaitsForMemoryTheMoreItsGrowingDataSteepensTheForecast(
            double overItsBusyTime, int compilerThreads, double slope) {
        double secondsATurn = overItsBusyTime * new Gauge(Formula.GAUGE, Formula.GAUGE).secondsToExecute(20);
        Formula program = new Formula(n -> 10 * n);
        program.seconds = n -> secondsATurn * 10 * n;
        program.countedSeconds = program.seconds;
        program.bytes = n -> 40 * Math.min(n, 4e6);
        program.compilerThreads = compilerThreads;

        Forecast first = program.report().forecasts().get(0);

        double timed = program.seconds.applyAsDouble(first.n() / 10.0);
        assertThat(Math.log10((first.seconds() - Formula.START_UP) / timed)).isCloseTo(slope, within(0.01));
    }

    @Test
    @Timeout(10)
    void aCountThatLeapsDoesNotHoldTheSweepAtOneSize() {
        Formula program = new Formula(n -> n + Math.pow(n / 400, 12));
        program.seconds = n -> 1e-7 * n;
        program.countedSeconds = program.seconds;

        List<Point> seconds = Curve.main(program.report().measurements()).seconds();

        assertThat(seconds.get(seconds.size() - 1).y()).isGreaterThanOrEqualTo(Tuning.ENOUGH_SECONDS);
    }

    @Test
    void aRunThatCachesMayHaveSlowedIsNotMadeAgain() {
        Formula program = new Formula(n -> 100 * n);
        program.seconds = n -> 1e-8 * Math.pow(n, 1.2);
        program.bytes = n -> 50 * n;

        program.report();

        assertThat(program.runs).noneMatch(run -> run.request().number() == 1);
    }

    @Test
    void aProgramThatCannotBeCountedIsTimedForLonger() {
        Formula program = new Formula(Formula.DIVISION);
        program.countable = false;

        List<Point> seconds = Curve.main(program.report().measurements()).seconds();

        assertThat(seconds.get(seconds.size() - 1).y()).isGreaterThanOrEqualTo(2 * Tuning.ENOUGH_SECONDS);
    }

    private static Formula dividing(double secondsEachTurn) {
        Formula program = new Formula(Formula.DIVISION);
        program.seconds = n -> secondsEachTurn * Formula.DIVISION.applyAsDouble(n);
        return program;
    }
}
