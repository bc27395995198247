package dev.thrill.lecture.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingTest {
    private static final Problem PRIMES = ProblemSets.named("primes");
    private static final Problem REPEATS = ProblemSets.named("repeats");
    private static final ProgramTimer BENCH = new ProgramTimer(Sandbox.unconfined(), PRIMES);
    private static final double LIMIT_SECONDS = 120;

    @TempDir
    Path folder;

    @AfterAll
    static void closeBench() {
        BENCH.close();
    }

    /** The paper's table of divisions, recomputed from its pseudocode. */
    @ParameterizedTest(name = "step {0} at {1}")
    @CsvSource({
        "0, 1000, 497503", "0, 10000, 49975003",
        "1, 1000, 78021", "1, 10000, 5775222",
        "2, 1000, 5287", "2, 1000000, 67740403",
        "3, 1000, 2800", "3, 1000000, 13927401"
    })
    void countsThePapersDivisions(int step, long n, long divisions) {
        assertThat(count(Contender.of(PRIMES.step(step)), n).operations()).isEqualTo(divisions);
    }

    @Test
    void losesNoOperationOnOtherThreads() throws IOException {
        Path source = Files.writeString(folder.resolve("Shared.java"), """
                public class Shared {
                    public static void main(String[] args) {
                        System.out.println(java.util.stream.LongStream.range(0, 3_000_000).parallel().map(i -> i % 2).sum());
                    }
                }
                """);
        Timing timing = count(new Contender("shared", "shared", "", 0, new Contender.Shipped(source)), 1);
        assertThat(timing.answer()).isEqualTo("1500000");
        assertThat(timing.operations()).isEqualTo(3_000_000);
    }

    @Test
    void refusesASetThatNamesNoOperation() {
        assertThatThrownBy(() -> new CountedProgram(BENCH, Contender.of(PRIMES.step(0)), Lecture.UNDECLARED))
                .hasMessageContaining("names no operation to count");
    }

    @Test
    void everyMethodIsExactOnAFileOfAnyBytes() throws IOException {
        Random random = new Random(7);
        byte[] alphabet = {' ', '\n', '\r', 0, (byte) 0x80, (byte) 0xff, 0x7f, 'a'};
        byte[] bytes = new byte[3_000];
        IntStream.range(0, bytes.length)
                .forEach(at -> bytes[at] = alphabet[at < 3 ? at : random.nextInt(alphabet.length)]);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int m = 4;
        long repeats = IntStream.rangeClosed(0, text.length() - m)
                .filter(at -> text.indexOf(text.substring(at, at + m)) < at)
                .count();
        try (ProgramTimer bench = new ProgramTimer(Sandbox.unconfined(), REPEATS);
                TextFile file = new TextFile(Files.write(folder.resolve("binary"), bytes), bytes.length, "{n} {m}")) {
            Path input = file.input(REPEATS.ordinaryInput(bytes.length).with("m", m));
            for (Contender contender : Contender.allOf(REPEATS)) {
                assertThat(bench.time(contender, input, LIMIT_SECONDS, Map.of()).answer())
                        .as(contender.label())
                        .isEqualTo(String.valueOf(repeats));
            }
        }
    }

    private static Timing count(Contender contender, long n) {
        try (CountedProgram program = new CountedProgram(BENCH, contender, LectureFile.of(PRIMES))) {
            return program.time(BENCH.input(PRIMES.ordinaryInput(n)), LIMIT_SECONDS, Map.of());
        }
    }
}
