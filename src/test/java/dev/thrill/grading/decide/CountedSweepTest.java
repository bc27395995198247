package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.thrill.grading.log.Request;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class CountedSweepTest {
    @Test
    void itEndsNearItsBudgetOnThreeSizesEachFourTimesTheLast() {
        Formula program = new Formula(Formula.DIVISION);

        List<Point> work = Curve.main(program.report().measurements()).work();

        List<Point> last = work.subList(work.size() - 3, work.size());
        assertThat(last.get(2).x() / last.get(1).x()).isCloseTo(4, within(0.01));
        assertThat(last.get(1).x() / last.get(0).x()).isCloseTo(4, within(0.01));
        assertThat(last.get(2).y()).isBetween(4e6, 6e7);
        assertThat(program.sizes(Request.Kind.COUNTED)).hasSizeLessThan(9).doesNotHaveDuplicates();
    }

    @Test
    void aFixedCostThatBeginsAboveTheBaselineNeitherEndsItNorMovesTheStep() {
        Formula program = new Formula(Formula.DIVISION, n -> n > 100 ? 4e7 : 0);

        assertThat(program.report().stepRange()).containsExactly(2, 2);
        assertThat(program.sizes(Request.Kind.COUNTED)).anyMatch(n -> n > 50_000);
    }

    @Test
    void aProgramThatIsClearlyOnStepZeroIsSparedAThirdSize() {
        Formula program = new Formula(n -> n * n * n);

        assertThat(program.report().stepRange()).containsExactly(0, 0);
        assertThat(program.sizes(Request.Kind.COUNTED)).as("with the baseline").hasSize(3);
    }

    @Test
    void aProgramThatChangesMethodFurtherUpIsCountedThere() {
        Formula program = new Formula(n -> n < 3e6 ? Formula.DIVISION.applyAsDouble(n) : 0, n -> Math.pow(n, 0.7));
        program.seconds = n -> 1e-9 * Math.pow(n, 0.7);

        assertThat(program.report().step()).isEqualTo(7);
    }
}
