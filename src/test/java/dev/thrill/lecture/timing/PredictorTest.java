package dev.thrill.lecture.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.thrill.problem.Growth;
import dev.thrill.scaling.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictorTest {
    private final Predictor quadratic = new Predictor(new Growth(2, 0));

    @Test
    void followsThePapersIntroduction() {
        quadratic.add(10_000, 0.03);
        quadratic.add(100_000, 3);
        assertThat(quadratic.seconds(1_000_000).orElseThrow()).isCloseTo(300, withinPercentage(0.1));
        assertThat(quadratic.sizeFor(300, TypedAmounts.LARGEST)).isCloseTo(1_000_000, withinPercentage(0.1));
        assertThat(FamiliarDuration.describe(quadratic.seconds(10_000_000).orElseThrow()))
                .isEqualTo("a long-haul flight");
        assertThat(FamiliarDuration.describe(quadratic.seconds(100_000_000).orElseThrow()))
                .isEqualTo("a month");
        assertThat(FamiliarDuration.describe(quadratic.seconds(1_000_000_000).orElseThrow()))
                .isEqualTo("3 degrees");
    }

    @Test
    void foreseesThePapersOwnRunOfMethodOne() {
        Predictor predictor = new Predictor(new Growth(2, -1));
        predictor.add(100_000, 0.26);
        predictor.add(1_000_000, 18.6);
        assertThat(predictor.seconds(10_000_000).orElseThrow()).isCloseTo(26 * 60, withinPercentage(5));
    }

    @Test
    void predictsNothingFromNoiseOrFromADisturbedRun() {
        quadratic.add(100, 0.08);
        quadratic.add(1_000, 0.002);
        assertThat(quadratic.seconds(10_000)).isEmpty();
        assertThat(quadratic.cautiousSeconds(10_000)).isCloseTo(5, withinPercentage(0.1));
    }

    @Test
    void leansTowardsASlopeThatSteadyRunsShow() {
        quadratic.add(1_000, 1);
        quadratic.add(10_000, 150);
        assertThat(quadratic.seconds(100_000).orElseThrow()).isStrictlyBetween(15_100.0, 150 * 150.0);
    }

    @Test
    void aRehearsalReachesAMeasurableRunWithoutOvershooting() {
        List<Double> runs = new ArrayList<>();
        new PilotRuns(250, TypedAmounts.LARGEST, 0.4)
                .perform(
                        quadratic,
                        n -> {
                            runs.add(Math.max(0.001, 3e-10 * n * n));
                            return new Timing("1", runs.get(runs.size() - 1), 0, null, "", null);
                        },
                        () -> false);
        assertThat(runs.stream().mapToDouble(seconds -> seconds + 0.05).sum())
                .as("seconds in all, with start-ups")
                .isLessThan(ProgressLine.LONG_RUN_SECONDS);
        assertThat(runs.get(runs.size() - 1)).isBetween(0.4, 1.2);
    }

    @Test
    void aRehearsalDoesNotTakeASlowStartForTheMethodsCost() {
        Predictor linear = new Predictor(new Growth(1, 0));
        new PilotRuns(250, TypedAmounts.LARGEST, 0.4)
                .perform(
                        linear,
                        n -> new Timing("1", (n == 250 ? 0.5 : 0.001) + 1e-8 * n, 0, null, "", null),
                        () -> false);
        assertThat(linear.seconds(10_000_000_000L).orElseThrow()).isCloseTo(100, withinPercentage(5));
    }

    @Test
    void aYardstickSaysWhenItIsOnlyNear() {
        assertThat(FamiliarDuration.describe(10 * 86_400)).isEqualTo("more than a week");
        assertThat(FamiliarDuration.describe(25 * 86_400)).isEqualTo("nearly a month");
        assertThat(FamiliarDuration.describe(0.01)).isEqualTo("less than a blink");
    }

    @Test
    void progressCountsDownAndAdmitsAnOverrun() {
        assertThat(ProgressLine.text(30.2, OptionalDouble.of(120)))
                .isEqualTo("30 seconds gone, 25% of the estimate, about 90 seconds to go");
        assertThat(ProgressLine.text(11, OptionalDouble.of(10)))
                .isEqualTo("11 seconds gone, past the estimate of 10 seconds");
    }

    @ParameterizedTest
    @CsvSource({
        "1e9, 1000000000",
        "2.5E6, 2500000",
        "2e+08, 200000000",
        "'1,000,000', 1000000",
        "1_000, 1000",
        "10^12, 1000000000000",
        "999999999999999989, 999999999999999989"
    })
    void readsSizesAsPeopleWriteThem(String text, long size) {
        assertThat(TypedAmounts.parse("n", text, 0, TypedAmounts.LARGEST)).isEqualTo(size);
    }
}
