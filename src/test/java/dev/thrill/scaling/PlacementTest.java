package dev.thrill.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.problem.Bound;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Growth;
import dev.thrill.problem.Step;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementTest {
    private static final Criterion FAST = new Criterion(Measure.WORK, null, 1.2, 0.05, "");
    private static final List<Step> LADDER = List.of(
            step(0),
            step(1, new Criterion(Measure.WORK, null, 1.7, 0.05, "")),
            step(2, FAST, new Criterion(Measure.MEMORY, null, 0.1, 0, "")),
            step(3, new Criterion(Measure.WORK, null, 0.8, 0.05, "")));

    private final Set<Measure> asked = new HashSet<>();

    @Test
    void theHighestStepWhoseCriteriaAreAllMetIsReached() {
        assertThat(range(Map.of(Measure.WORK, 2.0))).containsExactly(0, 0, 0);
        assertThat(range(Map.of(Measure.WORK, 1.5))).containsExactly(1, 1, 1);
        assertThat(range(Map.of(Measure.WORK, 1.0, Measure.MEMORY, 1.0))).containsExactly(1, 1, 1);
        assertThat(range(Map.of(Measure.WORK, 1.0, Measure.MEMORY, 0.0))).containsExactly(2, 2, 2);
        assertThat(range(Map.of(Measure.WORK, 0.5, Measure.MEMORY, 9.0))).containsExactly(3, 3, 3);
    }

    @Test
    void aValueNearALimitWidensTheRangeOnEitherSide() {
        assertThat(range(Map.of(Measure.WORK, 1.68))).containsExactly(0, 1, 1);
        assertThat(range(Map.of(Measure.WORK, 1.72))).containsExactly(0, 0, 1);
    }

    @Test
    void whatWasNotObservedIsNeitherGrantedNorRuledOut() {
        assertThat(range(Map.of(Measure.WORK, 1.0))).containsExactly(1, 1, 2);
    }

    @Test
    void aCriterionIsObservedOnlyWhileItsStepIsOpen() {
        range(Map.of(Measure.WORK, 1.5));
        assertThat(asked).containsExactly(Measure.WORK);
    }

    @ParameterizedTest
    @CsvSource({"1.11, true, true", "1.25, true, true", "1.29, false, true", "1.5, false, false"})
    void aBoundsLimitLiesBetweenItsTwoGrowthsAtTheSizeMeasured(double slope, boolean met, boolean possible) {
        Criterion criterion =
                Criterion.growing(new Bound(new Growth(1, 1), new Growth(1.5, 0), "n"), null, false, "", null);

        Finding finding = new Finding(1, criterion, new Observed(slope, 0, Observed.Basis.ITSELF, 10_000, 3));

        assertThat(List.of(finding.met(), finding.possible())).containsExactly(met, possible);
    }

    @Test
    void aFaultIsNamedOnlyWhenNoiseCannotExplainIt() {
        Criterion lean = new Criterion(Measure.MEMORY, null, 0.02, 0, "It keeps something for every number.");

        assertThat(new Finding(1, lean, Observed.within(0.03, 0.5)).seenToFail())
                .isFalse();
        assertThat(new Finding(1, lean, Observed.within(1, 0.5)).seenToFail()).isTrue();
        assertThat(new Finding(1, lean, null).seenToFail()).isFalse();
    }

    @Test
    void eitherWayMeetsACriterionAndTheSecondIsTriedOnlyWhenNeeded() {
        Criterion lean = new Criterion(Measure.MEMORY, null, 1, 0.1, "");
        Criterion either = new Criterion(Measure.WORK, null, 1.2, 0.05, "", lean);

        assertThat(find(either, Map.of(Measure.WORK, 1.0, Measure.MEMORY, 0.0)).criterion())
                .isEqualTo(either);
        assertThat(asked).containsExactly(Measure.WORK);
        assertThat(find(either, Map.of(Measure.WORK, 2.0, Measure.MEMORY, 0.0)).certain())
                .isTrue();
        assertThat(find(either, Map.of(Measure.WORK, 1.19, Measure.MEMORY, 5.0)).met())
                .isTrue();
        assertThat(find(either, Map.of(Measure.WORK, 2.0, Measure.MEMORY, 1.05)))
                .matches(finding -> finding.possible() && !finding.met());
        assertThat(find(either, Map.of(Measure.WORK, 2.0, Measure.MEMORY, 5.0)).criterion())
                .isEqualTo(either);
        assertThat(find(either, Map.of(Measure.WORK, 2.0)).possible()).isFalse();
    }

    private Finding find(Criterion criterion, Map<Measure, Double> values) {
        return Finding.of(1, criterion, each -> observe(each, values));
    }

    private Optional<Observed> observe(Criterion criterion, Map<Measure, Double> values) {
        asked.add(criterion.measure());
        return Optional.ofNullable(values.get(criterion.measure())).map(Observed::exactly);
    }

    private List<Integer> range(Map<Measure, Double> values) {
        Placement placement = place(values);
        return List.of(placement.low(), placement.step(), placement.high());
    }

    private Placement place(Map<Measure, Double> values) {
        return Placement.of(LADDER, 3, criterion -> observe(criterion, values));
    }

    private static Step step(int number, Criterion... criteria) {
        return new Step(number, "", "", "", "", "", Path.of(""), new Growth(1, 0), List.of(criteria), List.of());
    }
}
