package dev.thrill.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.thrill.problem.Criterion.Measure;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SlopesTest {
    private final Random random = new Random(7);

    @Test
    void neitherAFactorNorAnAddedConstantChangesASlope() {
        for (int trial = 0; trial < 200; trial++) {
            double power = random.nextDouble(0.5, 3);
            double factor = random.nextDouble(0.01, 100);
            double constant = random.nextDouble(1e6);
            List<Point> points =
                    at(x -> constant + factor * Math.pow(x, power), 1000, 3000, random.nextInt(4000, 30_000));
            assertThat(Slopes.of(points)).isCloseTo(power, within(1e-5));
        }
    }

    @Test
    void aFixedCostForEachItemIsLeftOut() {
        for (int trial = 0; trial < 200; trial++) {
            double power = random.nextDouble(1.2, 1.6);
            double fixed = random.nextDouble(100);
            List<Point> points = at(x -> fixed * x + Math.pow(x, power), 4000, 24_000, 144_000);
            assertThat(Slopes.beyondLinear(points).orElseThrow()).isCloseTo(power, within(1e-5));
        }
        assertThat(Slopes.beyondLinear(at(x -> 5 * x, 10, 100, 1000))).isEmpty();
        assertThat(Slopes.beyondLinear(at(x -> 1e9 + Math.pow(x, 1.4), 4000, 24_000, 144_000)))
                .isEmpty();
    }

    @Test
    void linearIsToldFromNLogNWhateverElseIsAdded() {
        assertThat(Slopes.perDoubling(at(x -> 1e7 + 300 * x, 1000, 4000, 16_000)))
                .isCloseTo(0, within(1e-6));
        assertThat(Slopes.perDoubling(at(x -> 1e7 + 300 * x + 2 * x * Math.log(x) / Math.log(2), 1000, 4000, 16_000)))
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void workForEachUnitOfAParameterIsSharedOverTheItems() {
        assertThat(TotalMeasures.value(Measure.WORK_PER_UNIT, at(m -> 1e9 + 3 * 500 * m, 16, 512), 500, List.of()))
                .hasValue(3);
    }

    @Test
    void aSlopeNearOneIsSettledByTheAmountOfWork() {
        assertThat(belowLinear(at(x -> 9 * Math.pow(x, 0.93), 2e4, 8e4, 32e4))).isGreaterThan(1);
        assertThat(belowLinear(at(x -> 0.05 * Math.pow(x, 1.01), 2e6, 8e6, 32e6)))
                .isGreaterThan(1);
        assertThat(belowLinear(at(x -> 0.002 * x, 1e9, 4e9, 16e9))).isLessThan(0.95);
        assertThat(belowLinear(at(x -> 900 * Math.pow(x, 0.7), 1e6, 4e6, 16e6))).isCloseTo(0.7, within(1e-6));
    }

    private static double belowLinear(List<Point> turns) {
        return TotalMeasures.value(Measure.WORK_BELOW_LINEAR, turns, 1, turns).orElseThrow();
    }

    @Test
    void aCurveIsReadBetweenAndBeyondItsPoints() {
        List<Point> square = at(x -> x * x, 10, 100, 1000);
        assertThat(Slopes.at(square, 50)).isCloseTo(2500, within(1e-6));
        assertThat(Slopes.at(square, 5000)).isCloseTo(25e6, within(1e-3));
    }

    static List<Point> at(DoubleUnaryOperator cost, double... sizes) {
        return DoubleStream.of(sizes)
                .mapToObj(x -> new Point(x, cost.applyAsDouble(x)))
                .toList();
    }
}
