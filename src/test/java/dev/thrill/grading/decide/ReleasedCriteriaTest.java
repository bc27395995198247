package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Report;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.ProblemLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ladder of {@code primes} as the first release wrote it, in limits on total work. */
class ReleasedCriteriaTest {
    @ParameterizedTest
    @CsvSource({"2, 0, 0", "2, -1, 1", "1.5, -1, 2", "1.3, 0, 3", "1, 0.4, 5", "0.7, 0, 7"})
    void itStillPlacesEachMethod(double power, double logs, int step, @TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("primes"));
        Files.copy(Path.of("src/test/resources/released-sets/primes.yaml"), folder.resolve("problem.yaml"));
        for (String name : List.of("statement.md", "Generator.java")) {
            Files.copy(Formula.PRIMES.folder().resolve(name), folder.resolve(name));
        }
        Formula program = new Formula(n -> Math.pow(n, power) * Math.pow(Math.log(n), logs));
        program.problem =
                ProblemLoader.load("primes", new ProblemFolders(folder, Path.of("reference-solutions/primes")));

        Report report = program.report();

        assertThat(report.stepRange()).containsExactly(step, step);
        assertThat(report.scaling().lines()).hasSize(1);
    }
}
