package dev.thrill.grading;

import dev.thrill.language.CompileException;
import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.Program;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.Bundle;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.language.tools.Installer;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** Compiles and runs programs and makes inputs, and removes every file of theirs when closed. Threads may share it. */
public final class Workbench implements AutoCloseable {
    private static final Limits GENERATING = Limits.of(180, 4096 * Limits.MIB).withOutput(2048 * Limits.MIB);

    /** Every grading needs all of its problem's programs, and taking a file in costs far more than reading it. */
    private static final Map<Path, Read> READ = Collections.synchronizedMap(new WeakHashMap<>());

    private final Sandbox sandbox;
    private final Scratch scratch = Scratch.folder();
    private final Map<Path, Program> trusted = new ConcurrentHashMap<>();

    private record Read(Upload upload, Source source) {}

    public Workbench(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public Program compile(Source source) throws CompileException {
        Language language = available(source);
        return Program.stored(language, language.compile(source, sandbox), scratch);
    }

    Program adopt(Program program) throws IOException {
        return program.movedTo(scratch);
    }

    /** A problem set's program, as a file or a folder. It is compiled once for the machine, and still runs in the sandbox. */
    public Program trusted(Path file) {
        return trusted.computeIfAbsent(file, path -> {
            Source source = read(path);
            Language language = available(source);
            return new Program(language, Toolbox.entry("program", List.of(identity(source)), () -> {
                try {
                    return language.compile(source, sandbox);
                } catch (CompileException e) {
                    throw new JudgeException(source.fileName() + ": " + e.reason() + "\n" + e.compilerOutput(), e);
                }
            }));
        });
    }

    /** Changes when a problem set's program, or what compiles it, does. */
    String identity(Path file) {
        return identity(read(file));
    }

    private String identity(Source source) {
        return String.join("\0", available(source).toolVersion(), source.text(), "" + sandbox.confines());
    }

    /** A file that holds the generator's input for this seed. The caller may delete it early. */
    public Path generate(Problem problem, InputSpec spec, long seed) {
        Path request = write(spec.request(seed).getBytes(StandardCharsets.UTF_8));
        Path input = scratch.fresh("input");
        Outcome outcome = sandbox.run(
                job(trusted(problem.generator()), request, GENERATING, Map.of()).output(input));
        demandSuccess(outcome, "The generator, asked for " + spec.kind() + " with " + spec.sizes() + ",");
        return input;
    }

    public Outcome run(Program program, Path input, Limits limits) {
        return run(program, input, limits, Map.of());
    }

    /** Settings are system properties in Java, and environment variables in other languages. */
    public Outcome run(Program program, Path input, Limits limits, Map<String, String> settings) {
        return sandbox.run(job(program, input, limits, settings));
    }

    private Job job(Program program, Path input, Limits limits, Map<String, String> settings) {
        return program.language()
                .run(program.folder(), limits, settings, sandbox)
                .input(input);
    }

    public Path write(byte[] input) {
        return scratch.write("input", input);
    }

    public Sandbox sandbox() {
        return sandbox;
    }

    public static void demandSuccess(Outcome outcome, String what) {
        if (!outcome.succeeded()) {
            throw new JudgeException(what + " ended as " + outcome.ending() + " " + outcome.status() + ". "
                    + Printable.of(outcome.errorOutput(), 500));
        }
    }

    static Source read(Path file) {
        try {
            Upload upload = Bundle.read(List.of(file));
            Read known = READ.get(file);
            if (known == null || !Arrays.equals(known.upload.bytes(), upload.bytes())) {
                known = new Read(upload, SourceIntake.read(upload));
                READ.put(file, known);
            }
            return known.source;
        } catch (IOException | RejectedUploadException e) {
            throw new JudgeException("Cannot use " + file.getFileName() + ": " + e.getMessage(), e);
        }
    }

    private static Language available(Source source) {
        Language language = Languages.byId(source.language()).orElseThrow();
        if (language.missing().isPresent() && Installer.isAllowed()) {
            language.toolInstalledWhenNeeded().ifPresent(Installer::install);
        }
        language.missing().ifPresent(reason -> {
            throw new JudgeException(language.displayName() + " is unavailable: " + reason);
        });
        return language;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
