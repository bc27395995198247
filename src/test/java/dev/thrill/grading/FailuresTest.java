package dev.thrill.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.authoring.Scaffold;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.Bundle;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.ProblemLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Ordinary programs that fail, and what their authors are told. */
class FailuresTest {
    private static final Path FOLDER = Samples.RESOURCES.resolve("failures");

    static Stream<Arguments> labelled() throws IOException {
        return Files.readAllLines(FOLDER.resolve("labels.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("labelled")
    void isToldWhatATutorWouldSay(String problem, String file, String verdict, String step, String says)
            throws IOException {
        Report report = Samples.check(problem, sample(file));
        String words = report.message() + " " + String.join(" ", report.notes());

        assertThat(report.verdict().id())
                .as("%s %s %s", words, report.compilerOutput(), report.failure())
                .matches(verdict);
        assertThat(words).containsPattern(says.equals("-") ? "are right" : says);
    }

    @Test
    void theVerdictIsHeardFirstAndTheCauseIsInTheLog() throws IOException {
        List<Report> heard = new ArrayList<>();
        KeptLog listener = new KeptLog() {
            @Override
            public void failed(Report early) {
                heard.add(early);
            }
        };
        GradingRequest request = Samples.request("primes", sample("c-headers"));
        Report report = Samples.GRADER.check(request, listener);

        assertThat(heard).singleElement().satisfies(early -> {
            assertThat(early.verdict()).isEqualTo(report.verdict());
            assertThat(early.message()).isEqualTo(report.message());
            assertThat(early.notes()).isEmpty();
        });
        assertThat(report.failure().suspects()).containsExactly(new Failure.Suspect("src/trial.c", 5));
        RunLog stored = RunLogs.read(
                new ByteArrayInputStream(RunLogs.json(listener.log().orElseThrow())));
        assertThat(Grader.replay(request.problem(), stored)).contains(report);
    }

    @Test
    void aSecretCaseIsNotLookedInto() {
        Report report = Samples.check("primes", Samples.upload("main.c", """
                #include <stdio.h>
                int main(void) {
                    int n, count = 0, few[1] = {0};
                    scanf("%d", &n);
                    for (int c = 2, d; c < n; c++, count += d == c - 1) for (d = 2; c % d; d++) {}
                    printf("%d", count + ((volatile int *) few)[n == 961 ? n * 1000000 : 0]);
                }
                """));

        assertThat(report.verdict()).isEqualTo(Verdict.RUNTIME_ERROR);
        assertThat(report.failure()).isEqualTo(new Failure("a secret case", true, null, null, null, null));
        assertThat(report.notes()).isEmpty();
    }

    @Test
    void aCompilersErrorHasItsOwnFilesLine() throws IOException {
        Report report = Samples.check(
                "primes",
                Bundle.of(List.of(
                        Samples.upload("main.c", "int f(void);\n".repeat(20) + "int main(void) { return f(); }"),
                        Samples.upload("part.c", "int f(void) {\n    return 1 – 1;\n}"))));

        assertThat(report.message()).contains("Line 2 of part.c has a typographic dash");
        assertThat(report.compilerOutput()).contains("part.c:2:", "    2 |     return 1");
    }

    @Test
    void workIsToldByFileAndLine() throws IOException {
        Report report = Samples.GRADER.grade(Samples.request("primes", sample("rust-modules")), GradingListener.SILENT);

        assertThat(report.step()).isEqualTo(4);
        assertThat(report.scaling().leadingLines())
                .anyMatch(line -> line.file().equals("sieve.rs") && line.line() == 7);
        assertThat(report.scaling().leadingLine()).contains("7 of sieve.rs");
    }

    @Test
    void aProblemSetCanTurnNumpyOff(@TempDir Path folder) throws IOException {
        ProblemFolders set = Scaffold.write(folder, "words");
        Files.writeString(set.folder().resolve("problem.yaml"), "numpy: false\n", StandardOpenOption.APPEND);
        Problem problem = ProblemLoader.load("words", set);

        Report report = Samples.GRADER.check(
                GradingRequest.of(problem, Samples.upload("a.py", "from numpy import ones"), null),
                GradingListener.SILENT);
        assertThat(report.verdict()).isEqualTo(Verdict.COMPILE_ERROR);
        assertThat(report.message()).contains("turned off");

        String sideDoor =
                "import sys\nsys.path.append('/usr/lib/python3/dist-packages')\nprint(hasattr(__import__('num' + 'py'), 'ones'))";
        assertThat(Samples.GRADER.tryInput(Samples.upload("a.py", sideDoor), "").output())
                .isEqualTo("False\n");
    }

    private static Upload sample(String file) throws IOException {
        return Bundle.read(List.of(FOLDER.resolve(file)));
    }
}
