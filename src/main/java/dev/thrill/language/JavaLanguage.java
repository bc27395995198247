package dev.thrill.language;

import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.language.text.Clue;
import dev.thrill.language.text.Linkage;
import dev.thrill.language.tools.BaseJvm;
import dev.thrill.language.tools.JavaTools;
import dev.thrill.language.tools.Jdk;
import dev.thrill.language.tools.PatchedJvm;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Java, on the JDK that runs Thrill. Work is method calls and loop turns, the JDK's own included. */
final class JavaLanguage implements Language {
    /** An empty file that marks a program which names no module but java.base. */
    private static final String BASE_ONLY = "base-only";

    /** Another module's package, or a way to reach one without naming it: by a name, a service or a locale. */
    private static final Pattern BEYOND_BASE = Pattern.compile("\\b(javax|jdk|sun|org\\.(w3c|xml|ietf))\\."
            + "|\\bjava\\.(?!util\\.(?!logging|prefs|random)|lang\\.(?!management|instrument)"
            + "|(io|math|nio|text|time|security)\\.)"
            + "|\\b(forName|loadClass|ServiceLoader)\\b|\\bLocale\\b(?!;|\\.(US|ROOT|ENGLISH)\\b)");

    /** The heap then grows only for live data, so that garbage is not taken for memory in use. */
    private static final String SMALL_YOUNG_GENERATION = "-Xmn8m";

    /** The limit on memory is the heap's. The JVM itself and a deep stack come on top. */
    private static final long JVM_BYTES = 384 * Limits.MIB;

    @Override
    public Notation notation() {
        return new Notation(
                "java",
                "Java",
                List.of(".java"),
                "java",
                "java",
                List.of(
                        "^import (?:static )?javax?\\.",
                        "\\bvoid main ?\\( ?(?:final )?String\\b",
                        "\\bSystem\\.(?:out|in)\\b",
                        "^(?:public )?(?:final )?class \\p{L}[^:\\n]{0,200}$"));
    }

    @Override
    public Linkage linkage() {
        return new Linkage(
                List.of(),
                Linkage.SLASHED_COMMENT,
                "\\bvoid\\s++main\\s*+\\(",
                "\\bnew %s\\b|(?<!\\bclass )\\b%s(?:\\.|::|<)");
    }

    @Override
    public Optional<String> missing() {
        return Jdk.unfit();
    }

    @Override
    public Optional<String> toolchain() {
        return Optional.of("JDK " + Runtime.version());
    }

    @Override
    public String toolVersion() {
        return JavaTools.VERSION;
    }

    @Override
    public Map<String, byte[]> compile(Source source, Sandbox sandbox) throws CompileException {
        Map<String, byte[]> files = JavaCompilers.compile(source, this, sandbox);
        if (!BEYOND_BASE.matcher(source.text()).find()) {
            files.put(BASE_ONLY, new byte[0]);
        }
        return files;
    }

    @Override
    public Job run(Path folder, Limits limits, Map<String, String> settings, Sandbox sandbox) {
        List<String> arguments = usualOptions(limits);
        arguments.add(SMALL_YOUNG_GENERATION);
        settings.forEach((name, value) -> arguments.add("-D" + name + "=" + value));
        arguments.addAll(List.of("-jar", Program.INSIDE + "/" + ToolClasses.PLAIN_JAR));
        return suited(BaseJvm.PLAIN, folder)
                .flatMap(jvm -> jvm.job(arguments, withJvm(limits), sandbox))
                .orElseGet(() -> JavaTools.quickJvm(arguments, withJvm(limits), sandbox))
                .mount(folder, Program.INSIDE);
    }

    @Override
    public Optional<Job> count(Path folder, Limits limits, boolean handicapped, Sandbox sandbox) {
        return counted(folder, limits, handicapped, List.of(), sandbox);
    }

    /** Profiling for the optimising compiler, and running it, take longer than it wins back in a short run. */
    @Override
    public Optional<Job> countShortRun(Path folder, Limits limits, boolean handicapped, Sandbox sandbox) {
        return counted(folder, limits, handicapped, List.of("-XX:TieredStopAtLevel=1"), sandbox);
    }

    private static Optional<Job> counted(
            Path folder, Limits limits, boolean handicapped, List<String> options, Sandbox sandbox) {
        if (!Files.exists(folder.resolve(ToolClasses.COUNTED_JAR))) {
            return Optional.empty();
        }
        List<String> arguments = usualOptions(limits);
        arguments.addAll(options);
        arguments.addAll(List.of("-XX:-DisplayVMOutput", "-Xmn64m", "-Xms128m"));
        arguments.addAll(List.of("-jar", Program.INSIDE + "/" + ToolClasses.COUNTED_JAR));
        return Optional.of(suited(BaseJvm.COUNTING, folder)
                .flatMap(jvm -> jvm.job(arguments, withJvm(limits), sandbox))
                .orElseGet(() -> PatchedJvm.job(arguments, withJvm(limits)))
                .mount(folder, Program.INSIDE)
                .threads(handicapped ? Job.Threads.HANDICAP : Job.Threads.IGNORE)
                .keep(Work.FILE));
    }

    private static Optional<BaseJvm> suited(BaseJvm jvm, Path folder) {
        return Files.exists(folder.resolve(BASE_ONLY)) ? Optional.of(jvm) : Optional.empty();
    }

    private static List<String> usualOptions(Limits limits) {
        return new ArrayList<>(List.of(
                "-Xss256m",
                "-Xms24m",
                "-DONLINE_JUDGE=true",
                "-Xmx" + Math.max(160, limits.memoryBytes() / Limits.MIB) + "m",
                "-XX:+ExitOnOutOfMemoryError"));
    }

    private static Limits withJvm(Limits limits) {
        return limits.withMemory(limits.memoryBytes() + JVM_BYTES);
    }

    @Override
    public Optional<Crash> diagnose(Outcome outcome) {
        return JavaCrashes.of(outcome.errorOutput());
    }

    @Override
    public List<Clue> investigate(Inquest inquest) {
        if (inquest.input() == null) {
            return List.of();
        }
        List<String> checker = List.of(ToolClasses.CHECKER, Program.INSIDE + "/" + ToolClasses.PLAIN_JAR);
        Outcome checked = inquest.sandbox()
                .run(JavaTools.tool(List.of(), checker, Compilation.LIMITS, inquest.sandbox())
                        .mount(inquest.program(), Program.INSIDE)
                        .keep(ToolClasses.PLAIN_JAR));
        if (!checked.succeeded()) {
            return List.of();
        }
        Outcome run = inquest.run(this, checked.kept(), job -> job.keep(ToolClasses.OVERFLOWS));
        return JavaCrashes.overflows(
                new String(run.kept().getOrDefault(ToolClasses.OVERFLOWS, new byte[0]), StandardCharsets.UTF_8));
    }

    @Override
    public Scale scale() {
        return new Scale(1, 6e7, 8 * Limits.MIB, 1, 0.65, 20, false);
    }

    @Override
    public String selfTest() {
        return """
                public class Sum {
                    public static void main(String[] args) {
                        long n = new java.util.Scanner(System.in).nextLong(), sum = 0;
                        for (long i = 0; i < n; i++) sum += i;
                        System.out.println(sum);
                    }
                }
                """;
    }
}
