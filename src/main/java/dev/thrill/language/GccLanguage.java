package dev.thrill.language;

import dev.thrill.language.text.Clue;
import dev.thrill.language.text.GccClues;
import dev.thrill.language.text.Linkage;
import dev.thrill.language.tools.NativeTools;
import dev.thrill.language.tools.PrecompiledHeader;
import dev.thrill.language.tools.Valgrind;
import dev.thrill.language.tools.Versions;
import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What C and C++ share. */
abstract class GccLanguage extends NativeLanguage {
    static final List<String> SIGNS = List.of(
            "^# ?include ?[<\"]",
            "\\b(?:int|void|signed|int32_t) main ?\\( ?(?:\\)|void|int)",
            "(?<![.\\w])(?:printf|scanf) ?\\(|\\b(?:cout ?<<|cin ?>>)");

    private static final String DIAGNOSE = "/box/diagnose.o";
    private static final List<String> OPTIONS = List.of("-O2", "-pipe", "-pthread", "-DONLINE_JUDGE");
    /** With enough to tell the line of each instruction, in the form that Valgrind reads best. */
    private static final List<String> CONFINED = List.of("-fmax-errors=10", "-fopenmp", "-gdwarf-4", "-g1");

    /** Linked whole, it starts faster, most of all under Valgrind. The plugin and the id would be a third of linking. */
    private static final List<String> LINKING = List.of(
            "-static",
            "-fno-use-linker-plugin",
            DIAGNOSE,
            "-Wl,--build-id=none,--wrap=malloc,--wrap=calloc,--wrap=realloc");

    private static final String SANITIZE = "/box/sanitize.o";
    private static final List<String> SANITIZING = List.of(
            "-O1",
            "-fsanitize=kernel-address,undefined,bounds-strict",
            "-fno-sanitize=vptr,alignment,shift-base,object-size",
            "--param=asan-instrumentation-with-call-threshold=0",
            "--param=asan-globals=1",
            "--param=asan-stack=0",
            "-D_GLIBCXX_ASSERTIONS",
            SANITIZE,
            "-lbacktrace");

    /** Propagating constants would give an unset variable a value before anything could warn of it. */
    private static final List<String> WARNING = List.of(
            "-fno-tree-ccp",
            "-Wformat",
            "-Wuninitialized",
            "-Wmaybe-uninitialized",
            "-Wreturn-type",
            "-fno-diagnostics-show-caret");

    private static final List<String> HEADERS = List.of(".h", ".hpp", ".hh", ".hxx", ".tpp", ".inl");
    private static final Pattern INCLUDE =
            Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+\"(?:[^\"\\n]{0,200}/)?([^\"/\\n]{1,200})\"");

    private static final int ABORT = 6;

    private final String compiler;
    private final String kind;
    private final List<String> standards;

    /** @param standards those to try in turn, since a newer one refuses a few older programs */
    GccLanguage(String compiler, String kind, List<String> standards) {
        this.compiler = compiler;
        this.kind = kind;
        this.standards = standards;
    }

    @Override
    public Linkage linkage() {
        return new Linkage(
                HEADERS,
                Linkage.SLASHED_COMMENT,
                "^(?:(?:int|void|signed|auto|int32_t)\\s++)?main\\s*+\\(|\\bint main\\(",
                "");
    }

    @Override
    public Optional<String> missing() {
        return Valgrind.missingWith(compiler, compiler + " libc6-dev");
    }

    @Override
    public Optional<String> toolchain() {
        return Versions.of(compiler());
    }

    @Override
    public String toolVersion() {
        return Toolbox.stamp(compiler()) + standards + OPTIONS + CONFINED + Toolbox.resource("native/diagnose.c");
    }

    @Override
    public Map<String, byte[]> compile(Source source, Sandbox sandbox) throws CompileException {
        if (!sandbox.confines()) {
            return build(source, List.of(), job -> job, sandbox);
        }
        Path helper = NativeTools.build(List.of("diagnose.c"), List.of("-c"), sandbox);
        return build(source, LINKING, job -> job.mount(helper, DIAGNOSE), sandbox);
    }

    /** If no standard takes it, the errors are those of the first. */
    private Map<String, byte[]> build(Source source, List<String> extra, UnaryOperator<Job> completed, Sandbox sandbox)
            throws CompileException {
        List<CompileException> refusals = new ArrayList<>();
        for (String standard : standards) {
            try {
                return Compilation.run(
                        source,
                        this,
                        sandbox,
                        PROGRAM,
                        paths -> completed.apply(job(source, standard, paths, extra, sandbox)));
            } catch (CompileException e) {
                if (!e.inTheText) {
                    throw e;
                }
                refusals.add(e);
            }
        }
        throw refusals.get(0);
    }

    private Job job(Source source, String standard, List<String> paths, List<String> extra, Sandbox sandbox) {
        List<String> start = new ArrayList<>(List.of(compiler().toString(), "-std=" + standard));
        start.addAll(OPTIONS);
        start.addAll(leniency());
        start.addAll(sandbox.confines() ? CONFINED : List.of());
        List<String> command = new ArrayList<>(start);
        // An IDE is told of the folders that hold headers, so any may be meant. None can hide a standard header.
        paths.stream()
                .map(path -> "-idirafter" + path.substring(0, path.lastIndexOf('/')))
                .distinct()
                .forEach(command::add);
        Optional<PrecompiledHeader> header =
                sandbox.confines() ? precompiledHeader(source, standard) : Optional.empty();
        header.ifPresent(each -> command.addAll(each.options()));
        command.addAll(List.of("-x", kind));
        command.addAll(units(source, paths));
        command.addAll(List.of("-x", "none"));
        command.addAll(extra);
        command.addAll(List.of("-lm", "-o", PROGRAM));
        Job job = Job.of(command, Compilation.LIMITS).startingProcesses();
        return header.map(each -> each.offer(job, start, sandbox)).orElse(job);
    }

    /** The files that are compiled by themselves. */
    private static List<String> units(Source source, List<String> paths) {
        Set<String> included = INCLUDE.matcher(source.text())
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        return paths.stream()
                .filter(path -> path.equals(paths.get(0))
                        || !(included.contains(path.substring(path.lastIndexOf('/') + 1))
                                || HEADERS.stream().anyMatch(path.toLowerCase(Locale.ROOT)::endsWith)))
                .toList();
    }

    @Override
    public List<Clue> investigate(Inquest inquest) throws CompileException {
        List<Clue> clues = new ArrayList<>();
        if (inquest.input() != null) {
            Path checks = NativeTools.build(List.of("sanitize.c"), List.of("-c"), inquest.sandbox());
            Map<String, byte[]> files =
                    build(inquest.source(), SANITIZING, job -> job.mount(checks, SANITIZE), inquest.sandbox());
            clues.addAll(GccClues.ofRun(inquest.run(this, files, job -> job).errorOutput()));
        }
        standards.stream()
                .map(standard -> Compilation.attempt(
                        inquest.source(),
                        this,
                        inquest.sandbox(),
                        paths -> job(inquest.source(), standard, paths, WARNING, inquest.sandbox())))
                .filter(Outcome::succeeded)
                .findFirst()
                .ifPresent(compiled -> clues.addAll(GccClues.ofWarnings(compiled.errorOutput())));
        return clues;
    }

    /** Options that have this machine's compiler take what an older one takes. */
    List<String> leniency() {
        return List.of();
    }

    Optional<PrecompiledHeader> precompiledHeader(Source source, String standard) {
        return Optional.empty();
    }

    @Override
    public Optional<Crash> diagnose(Outcome outcome) {
        String errors = outcome.errorOutput();
        if (errors.contains("[allocation failed]") || errors.contains("std::bad_alloc")) {
            return Optional.of(new Crash(true, "An allocation failed: it asked for more memory than there is."));
        }
        if (errors.contains("[stack overflow]")) {
            return Optional.of(Crash.of(
                    "Its stack overflowed: a recursion never ends, or a local array is larger than the stack."));
        }
        if (outcome.status() == ABORT && errors.contains("terminate called after throwing")) {
            return Optional.of(Crash.of("It aborted, because nothing caught an exception."));
        }
        return Optional.empty();
    }

    @Override
    public String selfTest() {
        return """
                #include <stdio.h>
                int main(void) {
                    long n;
                    volatile long sum = 0;
                    if (scanf("%ld", &n) != 1) return 1;
                    for (long i = 0; i < n; i++) sum = sum + i;
                    printf("%ld\\n", sum);
                }
                """;
    }

    private Path compiler() {
        return Host.program(compiler).orElse(Path.of("/usr/bin", compiler));
    }
}
