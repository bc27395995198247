package dev.thrill.language;

import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What C and C++ share. Work is machine instructions, the libraries' included. */
abstract class GccLanguage implements Language {
    static final List<String> SIGNS = List.of(
            "^# ?include ?[<\"]",
            "\\b(?:int|void|signed|int32_t) main ?\\( ?(?:\\)|void|int)",
            "(?<![.\\w])(?:printf|scanf) ?\\(|\\b(?:cout ?<<|cin ?>>)");

    private static final String PROGRAM = "program";
    private static final String DIAGNOSE = "/box/diagnose.o";
    /** Enough to tell the line of each instruction, in the form that Valgrind reads best. */
    private static final List<String> LINES = List.of("-gdwarf-4", "-g1");

    private static final int ABORT = 6;

    private final String compiler;
    private final List<String> dialect;

    GccLanguage(String compiler, List<String> dialect) {
        this.compiler = compiler;
        this.dialect = dialect;
    }

    @Override
    public Optional<String> missing() {
        return Valgrind.missingWith(compiler, compiler + " libc6-dev");
    }

    @Override
    public String toolVersion() {
        return Toolbox.stamp(compiler()) + dialect + LINES + Toolbox.resource("native/diagnose.c");
    }

    @Override
    public Map<String, byte[]> compile(Source source, Sandbox sandbox) throws CompileException {
        return Compilation.run(source, this, sandbox, PROGRAM, path -> {
            List<String> command = new ArrayList<>(List.of(compiler().toString(), "-O2", "-pipe", "-o", PROGRAM));
            command.addAll(dialect);
            command.addAll(List.of(path, "-x", "none", "-lm", "-pthread"));
            if (!sandbox.confines()) {
                return Job.of(command, Compilation.LIMITS);
            }
            // Linked whole, it starts faster, most of all under Valgrind.
            command.addAll(List.of("-fmax-errors=10", "-fopenmp", "-static", DIAGNOSE));
            command.addAll(LINES);
            command.add("-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc");
            return Job.of(command, Compilation.LIMITS)
                    .mount(NativeTools.build(List.of("diagnose.c"), List.of("-c"), sandbox), DIAGNOSE)
                    .startingProcesses();
        });
    }

    @Override
    public Job run(Path folder, Limits limits, Map<String, String> settings, Sandbox sandbox) {
        Job job = prepared(Job.of(List.of(Program.INSIDE + "/" + PROGRAM), limits), folder);
        settings.forEach(job::env);
        return job;
    }

    @Override
    public Optional<Job> count(Path folder, Limits limits, boolean handicapped, Sandbox sandbox) {
        return Valgrind.job(Valgrind.COMPILED, List.of(Program.INSIDE + "/" + PROGRAM), limits, handicapped, sandbox)
                .map(job -> prepared(job, folder));
    }

    private static Job prepared(Job job, Path folder) {
        return job.mount(folder, Program.INSIDE)
                .env("ONLINE_JUDGE", "true")
                .env("OMP_NUM_THREADS", Job.CORES)
                .env("OMP_WAIT_POLICY", "passive");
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
    public Scale scale() {
        return new Scale(6, 4e8, Limits.MIB, 1);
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
