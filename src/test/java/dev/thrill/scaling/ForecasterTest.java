package dev.thrill.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.thrill.problem.Growth;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecasterTest {
    @Test
    void aCleanCurveIsExtendedAlongItsStepsGrowth() {
        DoubleUnaryOperator seconds = n -> 3e-9 * Math.pow(n, 1.5) / Math.log(n);
        List<Forecast> forecasts =
                forecaster(seconds, n -> 4e7, new Growth(1.5, -1)).upTo(1_000_000_000_000L);
        assertThat(forecasts.get(0).n()).isEqualTo(16_000_010);
        assertThat(forecasts.get(forecasts.size() - 1).n()).isEqualTo(1_000_000_000_000L);
        assertThat(forecasts).allSatisfy(each -> {
            assertThat(each.seconds()).isCloseTo(0.1 + seconds.applyAsDouble(each.n()), withinPercentage(2));
            assertThat(each.seconds()).isStrictlyBetween(each.low(), each.high());
            assertThat(each.bytes()).isEqualTo(4e7);
        });
        assertThat(forecasts.stream().map(each -> each.high() / each.low())).isSorted();
    }

    @Test
    void aByteForEachNumberIsToldAsMemoryThatNoMachineHas() {
        Forecast trillion =
                forecaster(n -> n * 3e-7, n -> 1e6 + n, new Growth(1, 0)).at(1_000_000_000_000L);
        assertThat(trillion.text()).contains("days").endsWith("would need 931 GiB");
    }

    @Test
    void growingDataSteepensLinearWorkButNotWorkThatKeepsGoingOverIt() {
        assertThat(slopeBeyond(forecaster(n -> 3e-7 * n, n -> 8 * n, new Growth(1, 0))))
                .isCloseTo(1.13, within(0.01));
        assertThat(slopeBeyond(forecaster(n -> 2e-10 * Math.pow(n, 1.5), n -> 8 * n, new Growth(1.5, 0))))
                .isCloseTo(1.5, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"2.1, 2.1", "2.4, 2.15", "1.9, 2"})
    void timeThatOutrunsWorkGoesOnDoingSoUpToALimit(double seen, double forecast) {
        Forecaster forecaster = forecaster(n -> n * n, n -> Math.pow(n / 1e6, seen), n -> 8 * n, new Growth(2, 0));

        assertThat(slope(forecaster, 16_000_000)).isCloseTo(forecast, within(0.01));
    }

    @Test
    void steepeningEndsWhenTheDataHasLeftEveryCacheOrSoonWhereNoneIsSeenToGrow() {
        DoubleUnaryOperator seconds = n -> Math.pow(n / 1e6, 2.1);
        Forecaster seen = forecaster(n -> n * n, seconds, n -> 8 * n, new Growth(2, 0));
        Forecaster unseen = forecaster(n -> n * n, seconds, n -> 4e7, new Growth(2, 0));

        assertThat(slope(seen, 25_000_000)).isCloseTo(2.1, within(0.001));
        assertThat(slope(seen, 250_000_000)).isCloseTo(2, within(0.001));
        assertThat(slope(unseen, 1_600_001)).isCloseTo(2.1, within(0.001));
        assertThat(slope(unseen, 16_000_010)).isCloseTo(2, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(longs = {100_001, 400_001})
    void oneShorterRunThatWasQuickSteepensNothing(long quick) {
        DoubleUnaryOperator seconds = n -> (n == quick ? 0.8 : 1) * n * n / 1e12;

        assertThat(slopeBeyond(forecaster(n -> n * n, seconds, n -> 4e7, new Growth(2, 0))))
                .isCloseTo(2, within(0.001));
    }

    @Test
    void waitingAndSteepeningAreNotAdded() {
        assertThat(slopeBeyond(forecaster(n -> n, n -> Math.pow(n / 1e6, 1.1), n -> 8 * n, new Growth(1, 0))))
                .isCloseTo(1.13, within(0.001));
    }

    @Test
    void steepeningIsKeptOutOfWhatMustRepeat() {
        Forecaster forecaster = forecaster(n -> n * n, n -> Math.pow(n / 1e6, 2.1), n -> 8 * n, new Growth(2, 0));

        assertThat(forecaster.repeatableNetSeconds(16_000_010, true))
                .isCloseTo(100 * forecaster.netSeconds(1_600_001), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.11, 0.13, 0.2})
    void aShorterRunDoesNotMoveWhatMustRepeatAtItsOwnSize(double shorter) {
        List<Measurement> measured = List.of(timed(100_000, shorter), timed(1_000_000, 1));
        Forecaster forecaster = new Forecaster(new Curve(measured), new Growth(1, 0), 0, 1e5);

        assertThat(forecaster.repeatableNetSeconds(100_000, true)).isCloseTo(0.1, withinPercentage(0.1));
    }

    @Test
    void workThatSeldomRunsIsForecastAtItsOwnRate() {
        List<Point> linear = List.of(new Point(1e3, 1e6), new Point(4e3, 4e6));
        List<Point> quadratic = List.of(new Point(1e3, 2.5e5), new Point(4e3, 4e6));
        List<Point> unkept = List.of(new Point(1e3, 0), new Point(4e3, 0));
        Profile profile = Profile.ofSweep(
                List.of(new SiteCurve(1, "", unkept, linear), new SiteCurve(2, "", quadratic, quadratic)),
                List.of(new Point(1e3, 1.25e6), new Point(4e3, 8e6)));

        assertThat(profile.mix(new Growth(2, 0)).lagAt(4e3)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void rareWorkThatGainsSteadilyTakesOverButWorkThatIsSettingInDoesNot() {
        DoubleUnaryOperator startingSegments = n -> 1e-3 * Math.pow(n, 1.4);
        DoubleUnaryOperator fromTheSecondPage = n -> 0.1 * Math.max(1, n - 1.5e4);

        assertThat(mixWith(startingSegments).lagAt(1e15)).isCloseTo(-0.4, within(0.01));
        assertThat(mixWith(fromTheSecondPage).lagAt(1e15)).isCloseTo(0, within(1e-9));
    }

    @Test
    void aDisturbedShorterRunCannotMakeMostOfTheLastOneWarmingUp() {
        List<Measurement> measured = List.of(timed(550_000, 0.95), timed(1_000_000, 1));
        Forecaster forecaster = new Forecaster(new Curve(measured), new Growth(1, 0), 0, 1e5);

        assertThat(forecaster.netSeconds(10_000_000)).isGreaterThan(6);
    }

    @Test
    void noiseInTheShortestRunsDoesNotMakeASmallerInputSlow() {
        Forecaster noisy = forecaster(n -> n < 2e5 ? 0.04 : n < 1e6 ? 0.0001 : 0.6, n -> 4e7, new Growth(2, 0));
        assertThat(noisy.netSeconds(2_000)).isLessThan(0.04);
    }

    @Test
    void timesAreGivenInUnitsThatAreFelt() {
        assertThat(List.of(HumanUnits.time(0.035), HumanUnits.time(1), HumanUnits.time(15_000), HumanUnits.time(1e14)))
                .containsExactly("35 ms", "1 second", "4.2 hours", "3.2 million years");
    }

    private static Measurement timed(long n, double seconds) {
        return new Measurement(Measurement.MAIN_SERIES, n, Map.of(), seconds, seconds, null, n);
    }

    private static WorkMix mixWith(DoubleUnaryOperator rare) {
        List<Point> linear = points(n -> 3 * n);
        return Profile.ofSweep(
                        List.of(
                                new SiteCurve(1, "", linear, linear),
                                new SiteCurve(2, "", points(n -> 0), points(rare))),
                        points(n -> 3 * n + rare.applyAsDouble(n)))
                .mix(new Growth(1, 0));
    }

    private static List<Point> points(DoubleUnaryOperator cost) {
        return DoubleStream.of(1e4, 4e4, 16e4)
                .mapToObj(n -> new Point(n, cost.applyAsDouble(n)))
                .toList();
    }

    private static double slopeBeyond(Forecaster forecaster) {
        return slope(forecaster, 2_000_000);
    }

    private static double slope(Forecaster forecaster, long from) {
        return Math.log10(forecaster.netSeconds(10 * from) / forecaster.netSeconds(from));
    }

    private static Forecaster forecaster(DoubleUnaryOperator seconds, DoubleUnaryOperator bytes, Growth growth) {
        return forecaster(n -> 1e9 * seconds.applyAsDouble(n), seconds, bytes, growth);
    }

    private static Forecaster forecaster(
            DoubleUnaryOperator work, DoubleUnaryOperator seconds, DoubleUnaryOperator bytes, Growth growth) {
        List<Measurement> measured = LongStream.of(100_001, 400_001, 1_600_001)
                .mapToObj(n -> new Measurement(
                        Measurement.MAIN_SERIES,
                        n,
                        Map.of(),
                        seconds.applyAsDouble(n),
                        seconds.applyAsDouble(n),
                        (long) bytes.applyAsDouble(n),
                        (long) work.applyAsDouble(n)))
                .toList();
        return new Forecaster(new Curve(measured), growth, 0.1, 1e5);
    }
}
