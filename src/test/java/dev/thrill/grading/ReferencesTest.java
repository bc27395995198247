package dev.thrill.grading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds every step of a problem to the same answers, and to the known values. */
class ReferencesTest {
    private static final Problem PRIMES = ProblemSets.named("primes");
    private static final Problem REPEATS = ProblemSets.named("repeats");
    private static final Map<Path, Class<?>> LOADED = new HashMap<>();

    private final Random random = new Random(2026);

    @Test
    void everyPrimesStepAgreesWithTheDefinition() throws Exception {
        int[] sizes = IntStream.concat(IntStream.range(0, 130), random.ints(40, 130, 3000))
                .toArray();
        for (int n : sizes) {
            long primes = IntStream.range(2, n)
                    .filter(c -> IntStream.range(2, c).noneMatch(d -> c % d == 0))
                    .count();
            assertSteps(PRIMES, 0, n + "\n", primes);
        }
    }

    @Test
    void theFastPrimesStepsAgreeAcrossSegmentsAndGiveTheKnownValues() throws Exception {
        for (int trial = 0; trial < 20; trial++) {
            String n = (2 + (1 << 18) * (1 + trial / 3) + trial % 3 - 1 + (trial > 11 ? random.nextInt(99_999) : 0))
                    + "\n";
            assertSteps(PRIMES, 5, n, Long.parseLong(run(PRIMES.step(4).reference(), n)));
        }
        assertSteps(PRIMES, 2, "1000000\n", 78_498);
        assertSteps(PRIMES, 4, "10000000\n", 664_579);
        assertSteps(PRIMES, 7, "10000000000\n", 455_052_511);
        assertSteps(PRIMES, 7, "100000000000\n", 4_118_054_813L);
    }

    @Test
    void everyRepeatsStepAgreesWithASetOfSubstringsOnEveryKindOfText() throws Exception {
        for (String kind :
                List.of("prose", "random", "two-letters", "one-letter", "periodic", "twins", "runs", "echoes")) {
            for (int trial = 0; trial < 30; trial++) {
                int n = random.nextInt(trial < 10 ? 8 : 400);
                int m = 1 + random.nextInt(trial % 2 == 0 ? 6 : 70);
                String text = text(kind, n, m);
                assertThat(text).hasSize(n).matches("[ -~]*").isEqualTo(text.strip());
                assertSteps(REPEATS, 0, n + " " + m + "\n" + text + "\n", repeats(text, m));
            }
        }
    }

    @Test
    void thePapersExampleHasItsKnownRepeats() throws Exception {
        int[] known = {13, 10, 7, 5, 3, 1, 0};
        for (int m = 1; m <= known.length; m++) {
            assertSteps(REPEATS, 0, "19 " + m + "\nmerry.mary.marry.me\n", known[m - 1]);
        }
    }

    @Test
    void proseRepeatsAsThePapersNewspaperDoes() throws Exception {
        String prose = text("prose", 300_000, 50);
        assertThat(repeats(prose, 50) / 300_000.0).isBetween(0.03, 0.07);
        assertThat(repeats(prose, 250) / 300_000.0).isLessThan(0.001);
    }

    private String text(String kind, int n, int m) throws Exception {
        String input =
                run(REPEATS.generator(), new InputSpec(kind, n, Map.of("m", (long) m)).request(random.nextLong()));
        return input.lines().skip(1).findFirst().orElse("");
    }

    private static long repeats(String text, int m) {
        Set<String> seen = new HashSet<>();
        return IntStream.rangeClosed(0, text.length() - m)
                .filter(i -> !seen.add(text.substring(i, i + m)))
                .count();
    }

    private static void assertSteps(Problem problem, int from, String input, long answer) throws Exception {
        for (int step = from; step <= problem.topStep(); step++) {
            assertThat(run(problem.step(step).reference(), input))
                    .as("step %d on %s", step, input)
                    .isEqualTo("" + answer);
        }
    }

    /** In this JVM, because there are thousands of runs. */
    private static String run(Path source, String input) throws Exception {
        if (!LOADED.containsKey(source)) {
            try (Workbench bench = new Workbench(Sandbox.confined())) {
                URL jar = bench.trusted(source)
                        .folder()
                        .resolve("plain.jar")
                        .toUri()
                        .toURL();
                String name = source.getFileName().toString().replace(".java", "");
                LOADED.put(source, new URLClassLoader(new URL[] {jar}, null).loadClass(name));
            }
        }
        InputStream in = System.in;
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream(input.getBytes(ISO_8859_1)));
            System.setOut(new PrintStream(printed, true, ISO_8859_1));
            LOADED.get(source).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setIn(in);
            System.setOut(out);
        }
        return printed.toString(ISO_8859_1).replaceFirst("\n$", "");
    }
}
