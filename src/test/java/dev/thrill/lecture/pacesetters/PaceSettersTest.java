package dev.thrill.lecture.pacesetters;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pace-setters supply the answers that students are marked against, so they are held to the references. */
class PaceSettersTest {
    private static final List<URLClassLoader> LOADERS = new ArrayList<>();

    @TempDir
    static Path classes;

    @BeforeAll
    static void compile() {
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        classes.toString(),
                        "-d",
                        classes.toString(),
                        "reference-solutions/primes/Step7.java",
                        "reference-solutions/primes/pace-setters/Wheel.java",
                        "reference-solutions/primes/pace-setters/Combinatorial.java",
                        "reference-solutions/repeats/Step3.java",
                        "reference-solutions/repeats/pace-setters/Fastest.java",
                        "problem-sets/repeats/Generator.java");
        assertThat(status).isZero();
    }

    @AfterAll
    static void close() throws Exception {
        for (URLClassLoader loader : LOADERS) {
            loader.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"Wheel, 1, 32768, 3e7", "Wheel, 3, 700, 3e7", "Wheel, 2, 8, 3e6", "Combinatorial, 1, 0, 2e9"})
    void countsPrimesAsTheReferenceDoes(String name, String threads, String segment, double largest) throws Exception {
        Method setter = load(name, "countPrimesBelow", Map.of("threads", threads, "segment", segment));
        Method reference = load("Step7", "countPrimesBelow", Map.of());
        List<Long> sizes = new ArrayList<>(LongStream.range(0, 400).boxed().toList());
        // Where the small paths end, and the powers of primes at which a prime changes its role.
        for (long edge : new long[] {1 << 17, 1 << 20, 1031 * 1031, 53 * 53 * 53, 113 * 113 * 113, 37 * 37 * 37 * 37}) {
            sizes.addAll(List.of(edge - 1, edge, edge + 1, edge + 2));
        }
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            sizes.add((long) Math.exp(random.nextDouble(Math.log(1e5), Math.log(largest))));
        }
        for (long n : sizes) {
            assertThat(call(setter, n)).as("n = %d", n).isEqualTo(call(reference, n));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Wheel, 1000000000, 50847534",
        "Wheel, 4296644999, 203355850",
        "Combinatorial, 10000000000, 455052511",
        "Combinatorial, 100000000000, 4118054813",
        "Combinatorial, 1000000000000, 37607912018",
        "Combinatorial, 10000000000000, 346065536839"
    })
    void givesTheKnownCountsOnThreads(String name, long n, long count) throws Exception {
        assertThat(call(load(name, "countPrimesBelow", Map.of("threads", "3")), n))
                .isEqualTo(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"prose", "random", "two-letters", "one-letter", "periodic", "twins"})
    void countsRepeatsAsTheReferenceDoes(String kind) throws Exception {
        Method draw = load("Generator", "draw", Map.of());
        Method reference = load("Step3", "countRepeats", Map.of());
        Method fastest = load("Fastest", "countRepeats", Map.of("threads", "3", "round", "70000"));
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 122; trial++) {
            int n = trial < 60 ? trial : trial < 120 ? random.nextInt(3000) : random.nextInt(270_000, 300_000);
            int m = 1 + random.nextInt(trial % 2 == 0 ? 6 : 60);
            byte[] text = (byte[]) draw.invoke(null, kind, random, n, m);
            assertThat(call(fastest, text, m)).as("n = %d, m = %d", n, m).isEqualTo(call(reference, text, m));
        }
    }

    @Test
    void countsRepeatsOfAnyBytesAndWhereHashesCollide() throws Exception {
        Method reference = load("Step3", "countRepeats", Map.of());
        Method fastest = load("Fastest", "countRepeats", Map.of());
        byte[] noise = new byte[50_000];
        new SplittableRandom(3).nextBytes(noise);
        // A long stretch of the Thue-Morse sequence and its complement share every polynomial hash modulo 2^64.
        byte[] thueMorse = new byte[4096];
        for (int i = 0; i < thueMorse.length; i++) {
            thueMorse[i] = (byte) -(Integer.bitCount(i) % 2);
        }
        for (int m : new int[] {1, 2, 3, 1024, 2048}) {
            for (byte[] text : List.of(noise, thueMorse, new byte[3000])) {
                assertThat(call(fastest, text, m)).as("m = %d", m).isEqualTo(call(reference, text, m));
            }
        }
    }

    private static long call(Method method, Object... arguments) throws Exception {
        return ((Number) method.invoke(null, arguments)).longValue();
    }

    /** A fresh copy of a program, which reads these system properties as it starts. */
    private static Method load(String program, String name, Map<String, String> properties) throws Exception {
        URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null);
        LOADERS.add(loader);
        Method method = Arrays.stream(loader.loadClass(program).getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        properties.forEach(System::setProperty);
        try {
            Class.forName(program, true, loader);
        } finally {
            properties.keySet().forEach(System::clearProperty);
        }
        return method;
    }
}
