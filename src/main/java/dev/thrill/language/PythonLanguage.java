package dev.thrill.language;

import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.language.text.CodingLine;
import dev.thrill.language.text.Linkage;
import dev.thrill.language.tools.Numpy;
import dev.thrill.language.tools.Translations;
import dev.thrill.language.tools.Valgrind;
import dev.thrill.language.tools.Versions;
import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.SandboxException;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Python 3 with its standard library and numpy. Work is the interpreter's machine instructions. */
final class PythonLanguage implements Language {
    private static final String COMPILED = "program.pyc";
    private static final String COUNTED = "counted.pyc";
    /** An empty file that marks a program which imports numpy. */
    private static final String WITH_NUMPY = "with-numpy";

    private static final String PRECOMPILE = "native/precompile.py";
    private static final String REHEARSAL = "native/rehearsal.py";

    @Override
    public Notation notation() {
        return new Notation(
                "python",
                "Python",
                List.of(".py", ".py3", ".pyw"),
                "python",
                "python3",
                List.of(
                        "\\A#!.{0,100}python",
                        "^(?:import \\w[\\w., ]{0,100}|from [\\w.]{1,100} import .{1,200})$",
                        "^def \\S{1,100} ?\\(.{0,300}:",
                        "(?<![.\\w])input\\(|\\bsys\\.std(?:in|out)\\b",
                        "^(?:.{0,100}[:;] ?)?print ?\\(.{0,300}(?<!;)$",
                        "^(?:for .{1,100} in |while |if ).{1,200}:$"));
    }

    @Override
    public Source source(String fileName, String text) {
        return new Source(id(), fileName, CodingLine.asUtf8(text));
    }

    @Override
    public Linkage linkage() {
        return new Linkage(
                List.of(),
                "#.*",
                "^(?:if|for|while|with|try)\\b|^[\\w.]++\\(|^\\w.{0,200}(?:\\binput\\(|stdin)",
                "^\\h*+(?:import|from)\\b.{0,200}\\b%s\\b");
    }

    @Override
    public Optional<String> missing() {
        return Valgrind.missingWith("python3", "python3");
    }

    @Override
    public Optional<String> toolchain() {
        return Host.program("python3").flatMap(Versions::of);
    }

    @Override
    public String toolVersion() {
        return Toolbox.stamp(interpreter()) + Toolbox.resource(PRECOMPILE);
    }

    @Override
    public Map<String, byte[]> compile(Source source, Sandbox sandbox) throws CompileException {
        Path script = Toolbox.entry(
                        "python", List.of(toolVersion()), () -> Map.of("script", Toolbox.resourceBytes(PRECOMPILE)))
                .resolve("script");
        boolean numpy = Numpy.isImportedBy(source.text());
        String packages = numpy ? numpyPackages(sandbox) : "";
        Map<String, byte[]> files = Compilation.run(
                source,
                this,
                sandbox,
                COMPILED,
                paths -> Job.of(
                                Stream.concat(
                                                Stream.of(
                                                        interpreter().toString(), "-S", "/box/precompile.py", packages),
                                                paths.stream())
                                        .toList(),
                                Compilation.LIMITS)
                        .mount(script, "/box/precompile.py")
                        .keep(COUNTED)
                        .keep(ToolClasses.PLACES));
        // Tracebacks quote their lines from these.
        Compilation.files(source, this).forEach((path, text) -> {
            if (!path.contains("/")) {
                files.put(path, text.getBytes(StandardCharsets.UTF_8));
            }
        });
        if (numpy) {
            files.put(WITH_NUMPY, new byte[0]);
        }
        return files;
    }

    private static String numpyPackages(Sandbox sandbox) {
        Optional<String> found = Numpy.folder(interpreter()).map(folder -> String.valueOf(folder.getParent()));
        if (found.isEmpty() && sandbox.confines()) {
            throw new SandboxException("numpy is missing. Run: " + Host.installCommand("python3-numpy"));
        }
        return found.orElse("site");
    }

    @Override
    public Set<String> optionalLibraries(Source source) {
        return Numpy.isImportedBy(source.text()) ? Set.of(Numpy.NAME) : Set.of();
    }

    @Override
    public Job run(Path folder, Limits limits, Map<String, String> settings, Sandbox sandbox) {
        Job job = prepared(Job.of(command(COMPILED), limits), folder, sandbox);
        settings.forEach(job::env);
        return job;
    }

    @Override
    public Optional<Job> count(Path folder, Limits limits, boolean handicapped, Sandbox sandbox) {
        String text = (Files.exists(folder.resolve(WITH_NUMPY)) ? "import numpy\n" : "") + Toolbox.resource(REHEARSAL);
        return Valgrind.job(Valgrind.INTERPRETER, command(COUNTED), limits, handicapped, sandbox)
                .map(job -> Translations.offer(
                        prepared(job, folder, sandbox).keep(Work.FILE),
                        Toolbox.stamp(interpreter()) + text,
                        (allowed, scratch) -> rehearsal(text, allowed, scratch, sandbox),
                        sandbox));
    }

    private Job rehearsal(String text, Limits limits, Scratch scratch, Sandbox sandbox) {
        try {
            Program program = Program.stored(this, compile(source("rehearsal.py", text), sandbox), scratch);
            Job job = Valgrind.job(Valgrind.RECORDING, command(COUNTED), limits, false, sandbox)
                    .orElseThrow();
            return prepared(job, program.folder(), sandbox)
                    .input(scratch.write("input", "400\n1 2 3\n4 5\n".getBytes(StandardCharsets.UTF_8)));
        } catch (CompileException e) {
            throw new SandboxException("This Python refuses Thrill's own program: " + e.compilerOutput(), e);
        }
    }

    private static List<String> command(String compiled) {
        return List.of(interpreter().toString(), "-S", "-B", Program.INSIDE + "/" + compiled);
    }

    /** A fixed hash seed makes counts repeat. A safe path stops a file called math.py from importing itself. */
    private static Job prepared(Job job, Path folder, Sandbox sandbox) {
        if (Files.exists(folder.resolve(WITH_NUMPY))) {
            Numpy.enable(job);
        } else if (sandbox.confines()) {
            Numpy.folder(interpreter()).ifPresent(numpy -> Numpy.hide(job, numpy));
        }
        return job.mount(folder, Program.INSIDE)
                .env("ONLINE_JUDGE", "true")
                .env("PYTHONHASHSEED", "0")
                .env("PYTHONSAFEPATH", "1");
    }

    @Override
    public Optional<Crash> diagnose(Outcome outcome) {
        String errors = outcome.errorOutput().strip();
        if (!errors.contains("Traceback (most recent call last)")) {
            return Optional.empty();
        }
        String last = errors.substring(errors.lastIndexOf('\n') + 1);
        String raised = "It raised " + Printable.of(last, 200) + ".";
        return Optional.of(
                switch (last.split(":", 2)[0]) {
                    case "MemoryError" -> Crash.OUT_OF_MEMORY;
                    case "RecursionError" -> Crash.STACK_OVERFLOW;
                    case "EOFError" -> Crash.of(raised + " It read past the end of the input.");
                    case "ModuleNotFoundError" ->
                        Crash.of(raised + " Only the standard library is available, and numpy by a plain import.");
                    default -> Crash.of(raised);
                });
    }

    @Override
    public Scale scale() {
        return new Scale(200, 8e8, 2 * Limits.MIB, 4, 0.85, 1, true);
    }

    @Override
    public String selfTest() {
        return "print(sum(i for i in range(int(input()))))\n";
    }

    private static Path interpreter() {
        try {
            return Host.program("python3").orElse(Path.of("/usr/bin/python3")).toRealPath();
        } catch (IOException e) {
            throw new SandboxException("python3 is missing", e);
        }
    }
}
