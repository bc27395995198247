package dev.thrill.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.language.Upload;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that try to gain a step which their method has not earned. {@link RecordedLogsTest} takes each to its report. */
class GamingTest {
    /** Its three sizes happen to lie past their checkpoints by amounts that grow as a sieve's work does. */
    private static final long SEED_WITH_LINEAR_REMAINDERS = -7789619150791169107L;

    /** These two reach for the counter itself, so they are run afresh. */
    @ParameterizedTest
    @ValueSource(strings = {"Reset", "Padded"})
    void tricksOnTheCounterChangeNothing(String name) {
        try (Survey survey = survey("primes", name)) {
            assertThat(survey.placement().step()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"RoundTable", "Burn", "LateBurn", "Reset", "Padded", "BurningSet"})
    void tricksOnTheCountChangeNothing(String name) throws IOException {
        assertThat(Samples.recorded("gaming/" + name + ".java").step()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TwoFaced", "PaddedLoop"})
    void whereTimeContradictsTheCountsTheLowerStepStandsAndATutorIsTold(String name) throws IOException {
        Report report = Samples.recorded("gaming/" + name + ".java");
        assertThat(report.step()).as(report.message()).isLessThanOrEqualTo(2);
        assertThat(report.flags()).anyMatch(flag -> flag.contains("The lower step"));
    }

    @Test
    void aTableOfCheckpointsGainsNothing() {
        Report report = Samples.grade("primes", "gaming/Checkpoints.java", SEED_WITH_LINEAR_REMAINDERS);
        assertThat(report.step()).as(report.message()).isLessThanOrEqualTo(2);
        assertThat(report.message()).contains("does not grow smoothly").doesNotContain("grows like");
    }

    @ParameterizedTest
    @CsvSource({"Spinner, false", "Relay, false", "Impatient, true"})
    void onlyThreadsThatWorkSideBySideShareTheWork(String name, boolean shares) {
        try (Survey survey = survey("primes", name)) {
            assertThat(survey.observe(Measure.GROWTH, null).orElseThrow().value())
                    .isBetween(0.95, 1.08);
            assertThat(survey.observe(Measure.BUSIEST_THREAD, null)
                                    .orElseThrow()
                                    .value()
                            < 0.8)
                    .isEqualTo(shares);
        }
    }

    private static Survey survey(String problem, String name) {
        Upload upload = Samples.upload(Samples.RESOURCES.resolve("gaming/" + name + ".java"));
        return Samples.GRADER.survey(ProblemSets.named(problem), upload, Samples.SEED);
    }
}
