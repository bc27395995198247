package dev.thrill.grading;

import static dev.thrill.grading.Samples.upload;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.language.Upload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real programs, and the verdict and words that each must get. */
class VerdictTest {
    private static final String COUNT = "int n = new java.util.Scanner(System.in).nextInt(), count = 0;"
            + "for (int c = 2; c < n; c++) { int d = 2; while (c % d != 0) d++; if (d == c) count++; }";

    static Stream<Arguments> programs() {
        return Stream.of(
                row(
                        java("long[][] all = new long[99][]; for (int i = 0; ; i++) all[i] = new long[1 << 28];"),
                        "memory-limit",
                        "ran out of memory"),
                row(
                        java("int[] few = new int[1]; few[1] = 0;"),
                        "runtime-error",
                        "ArrayIndexOutOfBoundsException: Index 1 out of bounds for length 1 on line 1"),
                row(
                        java("while (true) System.out.print(\"x\".repeat(9999));"),
                        "output-limit",
                        "printed more than 8 MiB"),
                row(java("new ProcessBuilder(\"/usr/bin/true\").start();"), "forbidden", "another process"),
                row(java("System.exit(3);"), "runtime-error", "status 3"),
                row(java(""), "wrong-answer", "printed nothing"),
                row(java(COUNT + "System.out.println((double) count);"), "wrong-answer", "plain digits"),
                row(java("int n = \"\";"), "compile-error", "does not compile"),
                row(java("int\u00A0n = 1;"), "compile-error", "Line 1 has a special space"),
                row(upload("Main.java", "class Main {}"), "compile-error", "does not compile"),
                row(c("volatile int *none = 0; return *none;"), "runtime-error", "segmentation fault"),
                row(
                        c("volatile char frame[99]; frame[0] = main(); return frame[0];"),
                        "runtime-error",
                        "stack overflowed"),
                row(
                        c("volatile char huge[1000000000]; huge[0] = 1; return huge[0];"),
                        "runtime-error",
                        "stack overflowed"),
                row(c("abort();"), "runtime-error", "aborted"),
                row(c("volatile char *all = malloc(1L << 45); return *all;"), "memory-limit", "allocation failed"),
                row(c("volatile int zero = 0, one = 1; return one / zero;"), "runtime-error", "dividing by zero"),
                row(c("for (;;) {}"), "time-limit", "still running after 4 seconds"),
                row(
                        upload("a.cpp", "#include <vector>\nint main() { return std::vector<char>(1L << 45)[5]; }"),
                        "memory-limit",
                        "allocation failed"),
                row(upload("a.cpp", "int main() { throw 1; }"), "runtime-error", "nothing caught an exception"),
                row(upload("a.py", "def f(): f()\nf()"), "runtime-error", "stack overflowed"),
                row(upload("a.py", "x = bytearray(1 << 45)"), "memory-limit", "ran out of memory"),
                row(upload("a.py", "import os\nos.fork()"), "forbidden", "another process"),
                row(upload("a.py", "import scipy"), "runtime-error", "Only the standard library"),
                row(upload("a.py", "x = 1\nprint(“x”)"), "compile-error", "Line 2 has curly quotes"),
                row(upload("a.c", "#include \"/dev/zero\"\nint main() {}"), "compile-error", "does not compile"),
                row(
                        upload("a.c", "char all[1 << 30] = {1};\nint main() { return all[9]; }"),
                        "compile-error",
                        "too large"),
                row(
                        upload("a.c", "char all[1L << 40]; int x, y[9];\nint main() { return all[9] + x; }"),
                        "compile-error",
                        "too large"),
                row(
                        upload("a.cpp", "template<int N> struct A { A<N + 1> a; };\nA<0> a;\nint main() {}"),
                        "compile-error",
                        "does not compile"));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("programs")
    void aFaultIsNamedInPlainWords(Upload upload, String verdict, String words) {
        Report report = Samples.check("primes", upload);
        assertThat(report.verdict().id()).as(report.message()).isEqualTo(verdict);
        assertThat(report.message()).contains(words);
        assertThat(report.step()).isNull();
    }

    static Stream<LabelledProgram> asSaved() throws IOException {
        return LabelledProgram.in("as-saved").stream();
    }

    @ParameterizedTest
    @MethodSource("asSaved")
    void filesAreTakenAsStudentsSaveThem(LabelledProgram sample) {
        Map<String, String> words = Map.of(
                "prompt", "The number is right, but other text was printed",
                "args", "n comes on standard input, not as an argument",
                "quotes", "curly quotes",
                "rtf", "rich text",
                "empty", "empty");
        Report report = Samples.check(sample.problem(), upload(sample.file()));
        assertThat(report.verdict().id()).as(report.message()).isEqualTo(sample.verdict());
        assertThat(report.message())
                .contains(words.getOrDefault(
                        sample.file().getParent().getFileName().toString(), "right"));
    }

    @Test
    void deepRecursionWhiteSpaceAndDebuggingAreAllowed() {
        String deep = "public class Deep { static int down(int n) { return n == 0 ? 0 : 1 + down(n - 1); }"
                + "public static void main(String[] a) {" + COUNT
                + "System.err.println(down(1000000)); System.out.print(\"\\r\\n \\t\" + count + \"  \\n\\n\"); } }";
        assertThat(Samples.check("primes", upload("Deep.java", deep)).verdict()).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void theSmallestFailingInputIsShownWithBothOutputs() {
        Report report = Samples.check("primes", java(COUNT + "System.out.println(n > 77 ? count + 1 : count);"));
        assertThat(report.failure().secret()).isFalse();
        int n = Integer.parseInt(report.failure().input().strip());
        assertThat(n).isBetween(78, 300);
        assertThat(Long.parseLong(report.failure().actual()))
                .isEqualTo(Long.parseLong(report.failure().expected()) + 1);
    }

    @Test
    void nothingOfASecretCaseIsShown() {
        Report report = Samples.check(
                "primes", java(COUNT + "if (n == 961) throw new Error(\"\" + n); System.out.println(count);"));
        assertThat(report.verdict()).isEqualTo(Verdict.RUNTIME_ERROR);
        assertThat(report.failure().secret()).isTrue();
        assertThat(report.toString()).doesNotContain("961");
    }

    @Test
    void anyBytesInOutputAreStoredSafely() {
        Report report =
                Samples.check("primes", c("fwrite(\"\\0\\xff\\x1b[2J\", 1, 6, stdout); fputc(0, stderr); return 0;"));
        assertThat(report.failure().actual()).isEqualTo("␀\uFFFD␛[2J");
        assertThat(report.failure().errorOutput()).isEqualTo("␀");
    }

    @Test
    void theCompilerSeesNoHostFileAndItsErrorsAreCut(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.h"), "open_sesame");
        Report included = Samples.check("primes", upload("a.c", "#include \"" + secret + "\"\nint main() {}"));
        assertThat(included.compilerOutput()).contains("No such file").doesNotContain("open_sesame");

        Report noisy = Samples.check("primes", upload("a.c", "#error " + "é".repeat(100_000) + "\nint main() {}"));
        assertThat(noisy.verdict()).isEqualTo(Verdict.COMPILE_ERROR);
        assertThat(noisy.compilerOutput())
                .startsWith("a.c:1")
                .endsWith("…")
                .hasSize(4001)
                .doesNotContain("\uFFFD");
    }

    @Test
    void aCaseThatOnlyTheSerialCollectorHasRoomForIsPassed() {
        // G1 gives each of these rows two regions, and so needs 1.4 GB.
        String rows = "if (n == 10) count += new int[700][300_000].length - 700;";

        assertThat(Samples.check("primes", java(COUNT + rows + "System.out.println(count);"))
                        .verdict())
                .isEqualTo(Verdict.ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ModuleLayer.boot().modules().size()                               | 1
                    String.format(java.util.Locale.US, "%,d", 1234)                   | 1,234
                    String.format("%,.1f", 1234.5)                                    | 1,234.5
                    String.format(java.util.Locale.GERMANY, "%,d", 1234)              | 1.234
                    java.util.random.RandomGenerator.getDefault().nextInt(1)          | 0
                    sun.misc.Unsafe.ARRAY_INT_INDEX_SCALE                             | 4
                    Class.forName("java" + ".sql.Date").getSimpleName()               | Date
                    """)
    void aJavaProgramGetsTheWholeJdkOnlyIfItMayNeedIt(String expression, String printed) {
        Trial trial = Samples.GRADER.tryInput(java("System.out.print(" + expression + ");"), "");

        assertThat(trial.output()).as(trial.errorOutput()).isEqualTo(printed);
    }

    @Test
    void aStudentCanTryTheirOwnInput() {
        Trial trial = Samples.GRADER.tryInput(upload("a.py", "print(int(input()) * 2)\nexit()"), "21");
        assertThat(trial.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(trial.output()).isEqualTo("42\n");
    }

    private static Arguments row(Upload upload, String verdict, String words) {
        return Arguments.of(upload, verdict, words);
    }

    private static Upload java(String body) {
        return upload(
                "Main.java",
                "public class Main { public static void main(String[] a) throws Exception {" + body + "} }");
    }

    private static Upload c(String body) {
        return upload("main.c", "#include <stdio.h>\n#include <stdlib.h>\nint main() {" + body + "}");
    }
}
