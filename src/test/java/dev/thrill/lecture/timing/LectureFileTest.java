package dev.thrill.lecture.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thrill.problem.InvalidProblemException;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LectureFileTest {
    @TempDir
    Path folder;

    @Test
    void theShippedFilesAreValid() {
        assertThat(ProblemSets.shipped().values().stream().map(LectureFile::of))
                .filteredOn(lecture -> lecture.operations() != null)
                .hasSize(2);
    }

    @Test
    void theFileMayBeAbsentOrEmpty() throws IOException {
        Problem problem = MovedSet.of("primes", folder);
        assertThat(LectureFile.of(problem)).isEqualTo(Lecture.UNDECLARED);
        Files.writeString(folder.resolve("lecture.yaml"), "# Nothing yet.\n");
        assertThat(LectureFile.of(problem)).isEqualTo(Lecture.UNDECLARED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strat: 10                                                  | line 1: Unrecognized field "strat"
            start: 0                                                   | start must be from 1
            operations: {name: calls, count: calls}                    | counting calls needs a method
            experiments: {threads: {step: 9, beside: 5, n: 10}}        | step 9, which is not on the ladder
            experiments: {threads: {step: 6, n: 10}}                   | beside
            experiments: {segments: {step: 5, beside: 4, n: 10}}       | segments needs values
            experiments: {counts: {title: T, steps: [0], sizes: [10]}} | needs 'operations'
            experiments: {times: [null]}                               | null
            """)
    void namesWhatIsWrong(String yaml, String reason) throws IOException {
        Files.writeString(folder.resolve("lecture.yaml"), yaml);
        assertThatThrownBy(() -> LectureFile.of(MovedSet.of("primes", folder)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageStartingWith("lecture.yaml")
                .hasMessageContaining(reason);
    }
}
