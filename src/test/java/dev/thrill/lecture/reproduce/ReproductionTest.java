package dev.thrill.lecture.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.MovedSet;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.problem.Step;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sizes are small or impossible and budgets are ample, so that nothing here rests on the machine's speed. */
class ReproductionTest {
    private static final Problem PRIMES = ProblemSets.named("primes");
    private static final double AMPLE_SECONDS = 3_600;

    @TempDir
    Path folder;

    @Test
    void writesOneReportOfEveryDeclaredExperiment() throws IOException {
        Files.writeString(folder.resolve("lecture.yaml"), """
                largest: 1000
                operations: {name: mod operations, count: remainders}
                source: <b>A paper</b>
                experiments:
                  counts: {title: Divisions, steps: [0], sizes: [1e3, 1e4, 1e12], published: {0: [few, more, most]}}
                  segments: {step: 1, beside: 0, n: 1e4, values: [1024]}
                  threads: {step: 1, beside: 0, n: 1000, values: [1]}
                  largeRun: {step: 0, n: 2000}
                """);
        Problem problem = MovedSet.of("primes", folder, PRIMES.steps().subList(0, 2));

        Reproduction reproduction = Reproduction.perform(List.of(problem), AMPLE_SECONDS, line -> {});
        String html = Files.readString(ReportFiles.write(reproduction, folder));

        List<ExperimentResult> findings = reproduction.chapters().get(0).findings();
        assertThat(findings)
                .map(ExperimentResult::name)
                .containsExactly(
                        "primes-operations",
                        "primes-times",
                        "primes-growth",
                        "primes-segments",
                        "primes-threads",
                        "primes-large-run");
        assertThat(html)
                .contains(
                        "49,975,003<small>×100.5 · published more",
                        "class=\"missing\">too large to run",
                        "<svg ",
                        "&lt;b&gt;A paper")
                .doesNotContain("<script", "src=", "href=\"http", "NaN");
        assertThat(Files.readString(folder.resolve("primes-operations.csv")))
                .contains("0,1000,measured,497503,,few", "0,1000000000000,too large to run,,,most");
        assertThat(Files.readString(folder.resolve("primes-growth.csv")))
                .contains("0,n²,operations,1000,10000,2.0,2.00");
        assertThat(Files.readString(folder.resolve("primes-large-run.csv"))).containsPattern("0,2000,measured,.*,303");
        String embedded = html.replaceFirst("(?s).*?data:text/csv;base64,([^\"]*).*", "$1");
        assertThat(new String(Base64.getDecoder().decode(embedded), StandardCharsets.UTF_8))
                .isEqualTo(findings.get(0).data().text());
        assertThat(reproduction.disagreements()).isEmpty();
    }

    @Test
    void aSpentBudgetRunsNothingAndInventsNothing() throws IOException {
        Reproduction reproduction = Reproduction.perform(List.of(PRIMES, ProblemSets.named("repeats")), 0, line -> {});
        assertThat(Files.readString(ReportFiles.write(reproduction, folder)))
                .contains(Cell.NOT_REACHED)
                .doesNotContain("<svg ");
        assertThat(reproduction.chapters())
                .flatMap(Reproduction.Chapter::findings)
                .hasSize(9)
                .noneMatch(finding -> finding.data().text().contains(",measured,"));
    }

    @Test
    void aSetThatDeclaresNothingIsStillTimed() {
        try (ExperimentRuns lab = new ExperimentRuns(MovedSet.of("primes", folder), line -> {})) {
            assertThat(lab.lecture().experiments()).isEqualTo(Lecture.Experiments.NONE);
            assertThat(Experiment.allOf(lab)).map(Experiment::title).containsExactly("Time against n");
        }
    }

    @Test
    void noticesAReferenceWhoseAnswerDiffers() throws IOException {
        Path wrong = Files.writeString(
                folder.resolve("Step1.java"),
                "public class Step1 { public static void main(String[] a) { System.out.println(7); } }");
        Step real = PRIMES.step(1);
        Step broken = new Step(
                1,
                real.name(),
                real.time(),
                real.memory(),
                real.asks(),
                real.hint(),
                wrong,
                real.growth(),
                real.criteria(),
                real.checks());
        try (ExperimentRuns lab =
                new ExperimentRuns(MovedSet.of("primes", folder, List.of(PRIMES.step(0), broken)), line -> {})) {
            lab.time(0, 1_000, Budget.of(AMPLE_SECONDS));
            lab.time(1, 1_000, Budget.of(AMPLE_SECONDS));
            assertThat(lab.disagreements())
                    .containsExactly("At n = 1,000 step 1 answered 7, and an earlier run answered 168.");
        }
    }
}
