package dev.thrill.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Scaling.Curve;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemFile;
import dev.thrill.scaling.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Margins and proposals from given readings, on the scaffold's ladder, whose limit is a slope of 1.5 ± 0.1. */
class LadderArithmeticTest {
    private static final Gauge WORK = new Gauge(Measure.WORK, null);

    private final Map<Gauge, List<Double>> values = new HashMap<>();
    private final Readings readings = new Readings() {
        @Override
        public OptionalDouble value(int step, Gauge gauge) {
            return values.containsKey(gauge)
                    ? OptionalDouble.of(values.get(gauge).get(step))
                    : OptionalDouble.empty();
        }

        @Override
        public List<Measurement> curve(int step) {
            return LongStream.of(100, 1_000, 10_000)
                    .mapToObj(
                            n -> new Measurement("main", n, Map.of(), null, null, null, step == 0 ? 3 * n * n : 10 * n))
                    .toList();
        }
    };
    private SampleSet set;

    @BeforeEach
    void scaffold(@TempDir Path root) throws IOException {
        set = SampleSet.in(root, "words");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.0  | 1.05 | PASSED | work is 2 against 1.05. Limit 1.5, margin 0.45 (needs 0.1)
            1.55 | 1.0  | FAILED | work is 1.55, and would have to be at least 1.6
            1.2  | 1.0  | FAILED | Steps 0 and 1 are not told apart
            2.0  | 1.45 | FAILED | Step 1 does not safely admit its own reference
            """)
    void bothReferencesMustClearTheLimitByTheMargin(double lower, double own, Finding.Level level, String text) {
        values.put(WORK, List.of(lower, own));

        Finding finding = new Margins(set.load(), readings).below(1);

        assertThat(finding.level()).isEqualTo(level);
        assertThat(finding.text()).contains(text);
    }

    @ParameterizedTest
    @CsvSource({"9, PASSED", "1, FAILED"})
    void theLowerReferenceMustMissEveryWayToMeetACriterion(double bytes, Finding.Level level) throws IOException {
        set.edit("atMost: 1.5, doubt: 0.1}", "atMost: 1.5, doubt: 0.1, or: {measure: memory, atMost: 2}}");
        values.put(WORK, List.of(2.0, 1.0));
        values.put(new Gauge(Measure.MEMORY, null), List.of(bytes, 0.0));

        assertThat(new Margins(set.load(), readings).below(1).level()).isEqualTo(level);
    }

    @Test
    void aMeasureThatCannotBeTakenProvesNothing() {
        assertThat(new Margins(set.load(), readings).below(1).isFailure()).isTrue();
    }

    @Test
    void aWideGapOnAProbeIsPreferredToANarrowOneOnTheSweep() throws IOException {
        set.edit("format: 1", "format: 1\nprobes: {ties: {n: [100, 800]}}");
        values.put(WORK, List.of(1.1, 1.0));
        values.put(new Gauge(Measure.WORK, "ties"), List.of(2.0, 1.0));

        assertThat(new CriteriaSearch(set.load(), readings).forStep(1))
                .containsExactly(new Criterion(Measure.WORK, "ties", 1.45, 0.1, ""));
    }

    @Test
    void aMeasureThatIgnoresTheCostOfReadingIsPreferredToAModestGapInSlope() {
        values.put(WORK, List.of(1.5, 1.0));
        values.put(new Gauge(Measure.WORK_PER_DOUBLING, null), List.of(40.0, -0.2));

        assertThat(new CriteriaSearch(set.load(), readings).forStep(1))
                .containsExactly(new Criterion(Measure.WORK_PER_DOUBLING, null, 8, 2, ""));
    }

    @Test
    void aNearlyLinearStepIsAlsoGuardedAgainstASlowReaderOfTheStepBelow() {
        values.put(WORK, List.of(2.0, 1.0));
        values.put(new Gauge(Measure.WORK_PER_DOUBLING, null), List.of(2100.0, 4.0));

        assertThat(new CriteriaSearch(set.load(), readings).forStep(1))
                .containsExactly(
                        new Criterion(Measure.WORK, null, 1.45, 0.1, ""),
                        new Criterion(Measure.WORK_PER_DOUBLING, null, 200, 40, ""));
    }

    @Test
    void aConstantFactorGetsAdviceAndNoCriteria() {
        values.put(WORK, List.of(1.09, 1.08));
        values.put(new Gauge(Measure.WORK_PER_DOUBLING, null), List.of(9.0, 1.0));
        CriteriaSearch search = new CriteriaSearch(set.load(), readings);

        assertThat(search.forStep(1)).isEmpty();
        assertThat(search.advice(1).text())
                .contains("No measure tells step 1 from step 0", "constant factor", "probes");
    }

    @Test
    void sizesFollowTheWorkOfTheReferences() {
        SizeSearch sizes = new SizeSearch(set.load(), readings);

        assertThat(sizes.checkSize(0)).isEqualTo(1_000);
        assertThat(sizes.checkSize(1)).isEqualTo(300_000);
        assertThat(sizes.sweep().from()).isEqualTo(80);
        assertThat(sizes.sweep().to()).isEqualTo(10_000_000);
    }

    @Test
    void adoptingFillsOnlyWhatIsMissing() throws IOException {
        set.edit("    checks: [{n: 100000}]\n    criteria:\n      - {measure: work, atMost: 1.5, doubt: 0.1}", "");
        Criterion criterion = new Criterion(Measure.WORK, null, 1.45, 0.1, "");
        Problem draft = Drafts.read(set.root(), set.name());
        Proposal proposal = new Proposal(
                draft.sweep(),
                List.of(new Proposal.ForStep(77, List.of()), new Proposal.ForStep(5_000, List.of(criterion))));
        ProblemFile before = ProblemFile.in(draft.folder());

        String after = proposal.adoptedIn(before);

        assertThat(after.lines()).containsSubsequence(before.text().lines().toList());
        Problem adopted = set.write("problem.yaml", after).load();
        assertThat(adopted.step(1).criteria()).containsExactly(criterion);
        assertThat(adopted.requiredSize(0)).isEqualTo(1_000);
        assertThat(adopted.requiredSize(1)).isEqualTo(5_000);
    }

    @Test
    void theSlowerCurveEndsAtTheTopAndTheFasterBeginsAtTheBottom() {
        List<String> lines = CurveText.of(
                        List.of(new Curve(0, "Slow", readings.curve(0)), new Curve(1, "Fast", readings.curve(1))))
                .lines()
                .toList();
        List<String> rows = lines.stream().filter(line -> line.contains("|")).toList();

        assertThat(rows.get(0)).endsWith("0");
        assertThat(rows.get(rows.size() - 1)).contains("1e3 |1");
        assertThat(lines).anyMatch(line -> line.matches(" +1e2 +1e3 +1e4"));
    }
}
