package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.thrill.grading.Report;
import dev.thrill.grading.log.Request;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Tuning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
        assertThat(seconds.get(seconds.size() - 1).y()).isBetween(Tuning.ENOUGH_SECONDS, 2 * Tuning.AIM_SECONDS);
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
    void aSlowRunThatRepeatsStands() {
        Report quiet = new Formula(Formula.DIVISION).report();
        Formula slower = new Formula(Formula.DIVISION);
        slower.disturbed = request -> request.n() == quiet.scaling().pace().n();

        assertThat(slower.report().scaling().pace().relativeTime())
                .isCloseTo(1.6 * quiet.scaling().pace().relativeTime(), withinPercentage(1));
    }

    @Test
    void eachSiteIsForecastAtItsOwnRate() {
        Formula program = new Formula(n -> 400 * n, n -> 0.1 * Math.pow(n, 1.5));

        assertThat(program.report().forecasts())
                .allSatisfy(each -> assertThat(each.seconds())
                        .isCloseTo(program.seconds.applyAsDouble(each.n()), withinPercentage(5)));
    }

    @Test
    void aProgramThatCannotBeCountedIsTimedForLonger() {
        Formula program = new Formula(Formula.DIVISION);
        program.countable = false;

        List<Point> seconds = Curve.main(program.report().measurements()).seconds();

        assertThat(seconds.get(seconds.size() - 1).y()).isGreaterThanOrEqualTo(2 * Tuning.ENOUGH_SECONDS);
    }
}
