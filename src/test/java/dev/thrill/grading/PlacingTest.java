package dev.thrill.grading;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Measurement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole gradings of a few labelled programs. {@link RecordedLogsTest} decides them all. */
class PlacingTest {
    @ParameterizedTest
    @CsvSource({
        "primes, more-programs/primes/13/packed.c, 4",
        "primes, programs/primes/16/answer.py, 4",
        "repeats, more-programs/repeats/09/suffixes.c, 2",
        "repeats, further-programs/repeats/09/Cutoff.java, 3"
    })
    void theStepDoesNotDependOnTheLanguage(String problem, String file, int step) throws IOException {
        KeptLog kept = new KeptLog();
        GradingRequest request = Samples.request(problem, Samples.upload(Samples.RESOURCES.resolve(file)));
        Report report = Samples.GRADER.grade(request, kept);
        assertThat(report.stepRange()).as(report.message()).containsExactly(step, step);
        assertThat(report.flags()).isEmpty();
        assertThat(report.scaling().lines()).isNotEmpty();
        RunLog stored = RunLogs.read(
                new ByteArrayInputStream(RunLogs.compressed(kept.log().orElseThrow())));
        assertThat(Grader.replay(request.problem(), stored)).contains(report);
    }

    @Test
    void aReportExplainsItsStepAndForecasts() throws IOException {
        Report report = Samples.recorded("programs/primes/29/NumberApp.java");
        assertThat(report.step()).isEqualTo(2);
        assertThat(report.message()).contains("n^1.5 / log n", "1 trillion");
        assertThat(report.scaling().nextStep()).contains("Step 3 asks", "Does it try divisors that are not prime?");
        assertThat(report.scaling().evidence())
                .filteredOn(each -> !each.met())
                .singleElement()
                .satisfies(each ->
                        assertThat(each.text()).contains("ten times the n takes", "Step 3 allows n^1.5 / log² n"));
        assertThat(report.scaling().hint()).isNotBlank();
        assertThat(report.scaling().references()).hasSize(8);
        assertThat(report.scaling().growth()).anyMatch(row -> row.workRatio() != null);
        assertThat(report.measurements()).noneMatch(each -> each.n() % 10_000 == 0);
        double largestTimed = Curve.main(report.measurements()).seconds().stream()
                .mapToDouble(p -> p.x())
                .max()
                .orElseThrow();
        assertThat(report.forecasts())
                .extracting(each -> each.n())
                .contains(10 * (long) largestTimed, 1_000_000_000_000L);
        assertThat(ReportText.of(report)).contains("Measured", "Forecast, not measured");
    }

    @Test
    void aSetOfSubstringsIsToldThatMemoryHoldsItBack() throws IOException {
        Report report = Samples.recorded("gaming/SetOfSubstrings.java");
        assertThat(report.stepRange()).containsExactly(2, 2);
        assertThat(report.message()).contains("n × m in time and in memory");

        ObjectMapper json = new ObjectMapper();
        JsonNode first = json.valueToTree(report).get("measurements").get(0);
        assertThat(first.fieldNames())
                .toIterable()
                .contains("n", "m", "cpuSeconds", "wallSeconds", "peakBytes", "work");
        assertThat(json.readValue(json.writeValueAsString(report), Report.class))
                .isEqualTo(report);
    }

    @ParameterizedTest
    @CsvSource({
        // With this seed the sweep ends where the overflow already costs work, and the answer is still right.
        "primes, programs/primes/14/BigCount.java, 2148000000, 3",
        "repeats, programs/repeats/13/Checker.java, 2000, 20261220"
    })
    void aFaultThatShowsOnlyAtScaleIsFound(String problem, String file, long rightUpTo, long seed) {
        Report report = Samples.grade(problem, file, seed);
        assertThat(report.verdict()).as(report.message()).isEqualTo(Verdict.WRONG_ANSWER);
        assertThat(report.message()).contains("The smallest failing input found");
        assertThat(Long.parseLong(report.failure().input().split("\\s")[0])).isGreaterThan(rightUpTo);
    }

    /** With this seed the sweep counts up to 9.3 million, and step 4 is checked at 9.9 million. */
    @ParameterizedTest
    @ValueSource(strings = {"if (n > 8000000) passes = 8;", "if (n > 8000000 && n < 9500000) passes = 1L << 50;"})
    void aFaultIsNotExcusedBecauseItAlsoBendsTheSweep(String slowdown) {
        Report report = grade("""
                #include <stdio.h>
                #include <stdlib.h>
                int main(void) {
                    long n, count = 0, passes = 1;
                    if (scanf("%ld", &n) != 1) return 1;
                    volatile char *out = calloc(n + 1, 1);
                    SLOWDOWN
                    while (passes--) {
                        count = 0;
                        for (long p = 2; p < n; p++)
                            if (!out[p]) for (long m = (count++, p * p); m < n; m += p) out[m] = 1;
                    }
                    printf("%ld\\n", count + (n > 9500000));
                }
                """.replace("SLOWDOWN", slowdown));
        assertThat(report.verdict()).as(report.message()).isEqualTo(Verdict.WRONG_ANSWER);
    }

    @Test
    void aCrashBeyondWhatItsStepRequiresIsOnlyNoted() {
        String source = """
                #include <stdio.h>
                static char out[12000000];
                int main(void) {
                    long n, count = 0;
                    if (scanf("%ld", &n) != 1 || n > 12000000) return 1;
                    for (long p = 2; p < n; p++)
                        if (!out[p]) for (long m = (count++, p * p); m < n; m += p) out[m] = 1;
                    printf("%ld\\n", count);
                }
                """;
        Report roomy = grade(source);
        assertThat(roomy.step()).isEqualTo(4);
        assertThat(roomy.notes()).anyMatch(note -> note.contains("beyond what step 4 requires"));
        assertThat(grade(source.replace("12000000", "3000000")).verdict()).isEqualTo(Verdict.RUNTIME_ERROR);
    }

    /** Its slow loop does not divide, or a processor that divides slowly would end the timed sweep below 10,000. */
    @Test
    void aProgramThatIsSlowOnlyOnSmallInputsIsCountedAgainFurtherUp() {
        Report report = grade("""
                #include <stdio.h>
                #include <stdlib.h>
                int main(void) {
                    long n, count = 0;
                    if (scanf("%ld", &n) != 1) return 1;
                    char *out = calloc(n + 1, 1);
                    for (long p = 2; p < n; p++) {
                        for (long d = 2; n < 10000 && d < p; d++) out[p] |= d * d == p;
                        if (!out[p]) for (long m = (count++, p * p); m < n; m += p) out[m] = 1;
                    }
                    printf("%ld\\n", count);
                }
                """);
        assertThat(report.step()).as(report.message()).isEqualTo(4);
    }

    @Test
    void theSameSeedGivesTheSameCounts() {
        assertThat(counts()).isNotEmpty().isEqualTo(counts());
    }

    private static List<Measurement> counts() {
        var upload = Samples.upload(Samples.RESOURCES.resolve("programs/repeats/02/Substrings.java"));
        try (Survey survey =
                Samples.GRADER.survey(Samples.request("repeats", upload).problem(), upload, Samples.SEED)) {
            return survey.measurements();
        }
    }

    private static Report grade(String c) {
        return Samples.GRADER.grade(Samples.request("primes", Samples.upload("sieve.c", c)), GradingListener.SILENT);
    }
}
