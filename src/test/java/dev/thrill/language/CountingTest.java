package dev.thrill.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Grader;
import dev.thrill.grading.Workbench;
import dev.thrill.language.tools.Translations;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
    private static final Sandbox SANDBOX = Sandbox.confined();
    private static final String LIBRARY_CALLS = """
            import java.math.BigInteger;
            import java.util.*;
            import java.util.stream.*;
            public class Library {
                static Object kept;
                public static void main(String[] args) throws Exception {
                    Scanner in = new Scanner(System.in);
                    String what = in.next();
                    int n = in.nextInt();
                    String text = "a".repeat(10000);
                    int[] numbers = new int[10000];
                    BitSet bits = new BitSet();
                    bits.set(640000);
                    for (int i = 0; i < n; i++) {
                        switch (what) {
                            case "indexOf" -> kept = text.indexOf("ab");
                            case "equals" -> kept = text.equals(new String(text.toCharArray()));
                            case "sort" -> Arrays.sort(numbers);
                            case "fill" -> Arrays.fill(numbers, i);
                            case "BitSet" -> kept = bits.cardinality();
                            case "stream" -> kept = IntStream.range(0, 10000).sum();
                            case "hash" -> kept = Arrays.hashCode(numbers);
                            case "arraycopy" -> System.arraycopy(numbers, 0, numbers, 0, 10000);
                            case "allocate" -> kept = new long[10000];
                            case "grid" -> kept = new long[100][100];
                            case "clone" -> kept = numbers.clone();
                            case "mixture" -> kept = Set.of("a", "b", "c").stream().map(s -> s + n + new Object().hashCode() % 1)
                                    .collect(Collectors.groupingBy(s -> BigInteger.TEN.pow(n).bitLength() + s));
                            case "thread" -> { Thread t = new Thread(() -> kept = text.indexOf("ab")); t.start(); t.join(); }
                        }
                    }
                    System.out.println("done");
                    if (what.equals("thread")) System.exit(0);
                }
            }
            """;

    private static Workbench bench;
    private static Program library;

    @BeforeAll
    static void compile() throws CompileException {
        bench = new Workbench(SANDBOX);
        library = bench.compile(new Source("java", "Library.java", LIBRARY_CALLS));
    }

    @AfterAll
    static void tidy() {
        bench.close();
    }

    @Test
    void everyLanguagePassesItsSelfTest() {
        assertThat(Languages.all()).extracting(Language::id).containsExactly("java", "c", "cpp", "python", "rust");
        assertThat(Languages.all()).allSatisfy(language -> {
            assertThat(language.missing()).isEmpty();
            assertThat(new Grader(SANDBOX).selfTest(language)).isEmpty();
        });
    }

    /** Each call handles 10,000 elements. So many calls let the JIT compiler swap in its intrinsics, if it can. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "indexOf",
                "equals",
                "sort",
                "fill",
                "BitSet",
                "stream",
                "hash",
                "arraycopy",
                "allocate",
                "grid",
                "clone"
            })
    void workInsideTheJdkIsCounted(String what) {
        assertThat(count(library, what + " 8000").total()).isGreaterThan(8000L * 10_000 / 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"indexOf 20000", "mixture 300"})
    void aJavaCountIsTheSameEveryTime(String input) throws CompileException {
        Program again = bench.compile(new Source("java", "Library.java", LIBRARY_CALLS));
        assertThat(List.of(count(library, input), count(again, input))).containsOnly(count(library, input));
    }

    @ParameterizedTest
    @ValueSource(strings = {"indexOf 2000", "BitSet 2000", "mixture 300"})
    void aShortJavaRunCountsTheSameAsAFullOne(String input) {
        Counting counting = new Counting(library, SANDBOX, bench::write);
        assertThat(counting.work(run(counting, input))).contains(count(library, input));
    }

    @Test
    void aJavaRunThatProvesLongIsMadeAgainInFull() throws CompileException {
        Program program = bench.compile(new Source("java", "Busy.java", """
                public class Busy {
                    public static void main(String[] args) {
                        while (java.lang.management.ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() < 11e8) {}
                        System.out.println("done");
                    }
                }
                """));
        Counting counting = new Counting(program, SANDBOX, bench::write);

        Outcome outcome = run(counting, "");

        assertThat(outcome.succeeded()).as(outcome.errorOutput()).isTrue();
        assertThat(counting.work(outcome)).isPresent();
    }

    @Test
    void eachThreadHasItsOwnCountEvenAfterItEnds() {
        assertThat(count(library, "thread 3").threads())
                .filteredOn(work -> work > 9000)
                .hasSize(4);
    }

    @Test
    void aProgramThatUsesOtherModulesIsCountedToo() throws CompileException {
        Program program = bench.compile(new Source("java", "Points.java", """
                public class Points {
                    public static void main(String[] args) {
                        System.out.println("a".repeat(new java.awt.Point(3000000, 1).x).indexOf("ab") < 0 ? "done" : "");
                    }
                }
                """));
        assertThat(count(program, "").total()).isGreaterThan(3_000_000);
    }

    @Test
    void aNativeProgramThatExitsWhileAThreadWaitsIsCounted() throws CompileException {
        Program program = bench.compile(new Source("c", "waiting.c", """
                #include <pthread.h>
                #include <stdio.h>
                #include <unistd.h>
                static void *wait_for_ever(void *unused) { pause(); return 0; }
                int main(void) {
                    pthread_t thread;
                    pthread_create(&thread, 0, wait_for_ever, 0);
                    usleep(200000);
                    puts("done");
                }
                """));
        assertThat(count(program, "").threads()).hasSize(2);
    }

    @Test
    void nativeLibraryCallsAreCountedAndRepeatExactly() throws CompileException {
        Program c = bench.compile(new Source("c", "find.c", """
                #define _GNU_SOURCE
                #include <stdio.h>
                #include <stdlib.h>
                #include <string.h>
                int main(void) {
                    long n;
                    scanf("%ld", &n);
                    char *text = memset(malloc(n), 'a', n);
                    puts(memmem(text, n, "ab", 2) ? "found" : "done");
                }
                """));
        assertThat(count(c, "2000000").total() - count(c, "1000000").total()).isGreaterThan(1_000_000);
        assertThat(count(c, "1000000")).isEqualTo(count(c, "1000000"));

        Program python = bench.compile(
                new Source("python", "find.py", "{'x', 'y'}\nprint('done'[('a' * int(input())).find('ba') + 1:])"));
        Work large = count(python, "30000000");
        assertThat(large.total() - count(python, "1").total()).isGreaterThan(30_000_000);
        assertThat(count(python, "30000000")).isEqualTo(large);
    }

    static Stream<Source> sorts() {
        return Stream.of(
                new Source("java", "Sorts.java", """
                        public class Sorts {
                            static int order(Integer a, Integer b) { return ("" + a).compareTo("" + b); }
                            public static void main(String[] args) {
                                Integer[] all = new Integer[20000];
                                for (int i = 0; i < all.length; i++) all[i] = i * 7919 % 20011;
                                java.util.Arrays.sort(all, Sorts::order);
                                System.out.println("done");
                            }
                        }
                        """),
                new Source("c", "sorts.c", """
                        #include <string.h>
                        int order(const void *a, const void *b) { return strcmp(a, b); }
                        int puts(const char *), all[20000]; void qsort(void *, size_t, size_t, void *);
                        int main(void) {
                            for (int i = 0; i < 20000; i++) all[i] = i * 7919 % 20011;
                            qsort(all, 20000, sizeof *all, order);
                            puts("done");
                        }
                        """),
                new Source("cpp", "sorts.cpp", """
                        #include <algorithm>
                        auto order = [](int a, int b) { return __builtin_strcmp((char *) &a, (char *) &b) < 0; };
                        int all[20000];
                        int main() {
                            for (int i = 0; i < 20000; i++) all[i] = i * 7919 % 20011;
                            std::sort(all, all + 20000, order);
                            __builtin_puts("done");
                        }
                        """),
                new Source("python", "sorts.py", """
                        class Item(int):
                            def __lt__(self, other): return str(self) < str(other)
                        every = []
                        for i in range(3000):
                            every.append(Item(i * 7919 % 20011))
                        every.sort()
                        print("done")
                        """));
    }

    /** Each sorts on line 6, with a comparator on line 2 that calls the library in its turn. */
    @ParameterizedTest
    @MethodSource("sorts")
    void aLibrarysWorkIsChargedToTheLineThatCalledItEvenAfterACallback(Source source) throws CompileException {
        Work work = count(bench.compile(source), "");

        Map<String, Long> byPlace = new HashMap<>();
        work.sites().forEach((site, count) -> byPlace.merge(site.line() + " " + site.call(), count.work(), Long::sum));
        assertThat(byPlace.values().stream().mapToLong(Long::longValue).sum()).isEqualTo(work.total());
        assertThat(byPlace.getOrDefault("6 sort", byPlace.get("6 qsort"))).isGreaterThan(work.total() / 100);
        assertThat(byPlace).anySatisfy((place, amount) -> {
            assertThat(place).matches("2 \\w+");
            assertThat(amount).isGreaterThan(work.total() / 100);
        });
    }

    static Stream<Source> dividers() {
        return Stream.of(new Source("java", "Divides.java", """
                        public class Divides {
                            static final long PRIME = 1_000_000_007;
                            public static void main(String[] args) {
                                long n = new java.util.Scanner(System.in).nextLong(), sum = 0;
                                for (int i = 1; i < n; i++) sum = (sum + n % i + i / 2 + i % 1000) % PRIME;
                                System.out.println(sum < 0 ? "" : "done");
                            }
                        }
                        """), new Source("c", "divides.c", """
                        #include <stdio.h>
                        int main(void) {
                            long n, sum = 0;
                            scanf("%ld", &n);
                            for (int i = 1; i < n; i++) sum = (sum + n % i + i / 2 + i % 1000) % 1000000007;
                            puts(sum == 1 ? "" : "done");
                        }
                        """));
    }

    /** Only one of each turn's four is not by a constant. */
    @ParameterizedTest
    @MethodSource("dividers")
    void theDivisionsThatTheProcessorMakesAreCounted(Source source) throws CompileException {
        Program program = bench.compile(source);

        assertThat(count(program, "3000").divisions() - count(program, "1000").divisions())
                .isEqualTo(2000);
    }

    /** The rehearsal imports no such library, so some of this is translated afresh in both runs. */
    @Test
    void keptTranslationsChangeNoCount() throws CompileException, IOException {
        Program program = bench.compile(new Source("python", "sums.py", """
                import decimal
                seen = sorted({str(decimal.Decimal(i) ** 2) for i in range(int(input()))})
                print("done" if seen else "")
                """));

        Work kept = count(program, "2000");
        Work afresh = count(program, "2000", job -> job.mount(bench.write(new byte[0]), "/box/translations"));

        assertThat(kept).isEqualTo(afresh);
        try (Stream<Path> made = Files.find(
                Toolbox.location(), 2, (path, file) -> path.endsWith("translations") && file.size() > Limits.MIB)) {
            assertThat(made).isNotEmpty();
        }
    }

    /** The first run never sorts, so the later ones translate that themselves. */
    @Test
    void aProgramsOwnTranslationsServeItsLaterRunsAndChangeNoCount() throws CompileException {
        Program program = bench.compile(new Source("cpp", "sorts.cpp", """
                #include <bits/stdc++.h>
                int main() {
                    int n;
                    std::cin >> n;
                    std::vector<std::string> words;
                    for (int i = 0; i < n; i++) words.push_back(std::to_string(i * 7919 % 1000));
                    if (n > 10) std::sort(words.begin(), words.end());
                    std::cout << (words.empty() ? "" : "done") << std::endl;
                }
                """));
        Counting counting = new Counting(program, SANDBOX, bench::write);
        Function<String, Outcome> run = input -> run(counting, input);

        Outcome first = run.apply("5");
        assertThat(counting.work(first)).isPresent();
        Outcome later = run.apply("2000");

        assertThat(first.kept()).containsKey(Translations.FILE);
        assertThat(later.kept()).doesNotContainKey(Translations.FILE);
        assertThat(counting.work(later)).contains(count(program, "2000"));
    }

    @Test
    void aProgramWithAHugeStaticArrayIsCounted() throws CompileException {
        Program program = bench.compile(new Source("c", "huge.c", """
                volatile char huge[2000000000];
                int main(void) { for (int i = 0; i < 1000000; i++) huge[i] = 1; __builtin_puts("done"); }
                """));

        assertThat(count(program, "").total()).isGreaterThan(1_000_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-5", "12 34", "1e9", "999999999999999999999", "5\n1 2 -3 4 ", "1 2 3 4 ", "/5", "5\n/-1"})
    void aMalformedCountIsNoCount(String text) {
        Outcome outcome = new Outcome(null, 0, 0, 0, 0, 0, 0, 0, new byte[0], "", Map.of("work", text.getBytes(UTF_8)));
        assertThat(Work.of(outcome, Places.of(library))).isEmpty();
    }

    private static Outcome run(Counting counting, String input) {
        return counting.run(bench.write(input.getBytes(UTF_8)), Limits.of(60, 512 * Limits.MIB), false)
                .orElseThrow();
    }

    private static Work count(Program program, String input) {
        return count(program, input, job -> job);
    }

    private static Work count(Program program, String input, UnaryOperator<Job> altered) {
        try (Scratch scratch = Scratch.folder()) {
            Outcome outcome = SANDBOX.run(program.language()
                    .count(program.folder(), Limits.of(60, 512 * Limits.MIB), false, SANDBOX)
                    .map(altered)
                    .orElseThrow()
                    .input(scratch.write("input", input.getBytes(UTF_8))));
            assertThat(new String(outcome.output(), UTF_8))
                    .as(outcome.errorOutput())
                    .isEqualTo("done\n");
            return Work.of(outcome, Places.of(program)).orElseThrow();
        }
    }
}
