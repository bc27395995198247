package dev.thrill.grading;

import dev.thrill.grading.GradingListener.Stage;
import dev.thrill.language.CompileException;
import dev.thrill.language.Language;
import dev.thrill.language.Program;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.SandboxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/**
 * Source in, report out. Each method waits for a pair of cores and holds them until it returns. A fault of the host or
 * the problem set throws {@link JudgeException}, and an interrupt throws {@code CancellationException}.
 */
public final class Grader {
    private static final Pattern READS_ARGUMENTS = Pattern.compile("\\b(args|argv)\\s*\\[\\s*\\d");
    private static final Limits TRIAL = Limits.of(10, Candidate.MEMORY_BYTES);

    private final Sandbox sandbox;

    public Grader(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    public Report grade(GradingRequest request, GradingListener listener) {
        return run(request, listener, true);
    }

    /** Only compiles and runs the cases. An accepted report from here has no step. */
    public Report check(GradingRequest request, GradingListener listener) {
        return run(request, listener, false);
    }

    private Report run(GradingRequest request, GradingListener listener, boolean measuring) {
        Source source;
        try {
            source = SourceIntake.read(request.upload());
        } catch (RejectedUploadException e) {
            return new Reports(request, null, new Remarks()).stopped(Verdict.REJECTED, e.reason(), null);
        }
        Reports reports = new Reports(request, source.language(), new Remarks());
        try (Rig rig = new Rig(request.problem(), sandbox, request.seed())) {
            listener.began(Stage.COMPILING, "Compiling " + Printable.of(source.fileName(), 120));
            rig.drawCases();
            Candidate candidate = new Candidate(rig, rig.bench.compile(source));
            listener.began(Stage.CHECKING, "Checking its answers");
            Optional<Run> failure = Cases.firstFailure(candidate);
            if (failure.isPresent()) {
                return reports.failed(Shortfall.of(Cases.shrunk(candidate, failure.get())), advice(source), List.of());
            }
            return measuring
                    ? new Assessment(candidate, reports, listener).report()
                    : reports.stopped(Verdict.ACCEPTED, "Its answers to the cases are right.", null);
        } catch (CompileException e) {
            return reports.stopped(Verdict.COMPILE_ERROR, e.reason(), e.compilerOutput());
        } catch (SandboxException e) {
            throw ours(e);
        }
    }

    /** One run on an input of the student's own. */
    public Trial tryInput(Upload upload, String input) {
        try (Cores cores = Cores.pair();
                Workbench bench = new Workbench(cores.pin(sandbox))) {
            Program program = bench.compile(SourceIntake.read(upload));
            String lines = input.replace("\r\n", "\n") + (input.endsWith("\n") ? "" : "\n");
            Outcome outcome = bench.run(program, bench.write(lines.getBytes(StandardCharsets.UTF_8)), TRIAL);
            Optional<Fault> fault = Fault.of(outcome, program.language(), TRIAL);
            return new Trial(
                    fault.map(Fault::verdict).orElse(Verdict.ACCEPTED),
                    fault.map(Fault::words).orElse("It ran to its end."),
                    Printable.of(outcome.output(), Shortfall.SHOWN_CHARACTERS),
                    Printable.ends(outcome.errorOutput(), Shortfall.SHOWN_CHARACTERS),
                    outcome.cpuSeconds(),
                    outcome.peakBytes());
        } catch (RejectedUploadException e) {
            return new Trial(Verdict.REJECTED, e.reason(), "", "", null, null);
        } catch (CompileException e) {
            return new Trial(Verdict.COMPILE_ERROR, e.reason(), "", e.compilerOutput(), null, null);
        } catch (SandboxException e) {
            throw ours(e);
        }
    }

    /** Measures the problem's references now, if this machine has not yet, so that no student waits for that. */
    public void calibrate(Problem problem, GradingListener listener) {
        try (Rig rig = new Rig(problem, sandbox, 0)) {
            Calibration.of(rig, listener);
        } catch (SandboxException e) {
            throw ours(e);
        }
    }

    /** What goes wrong when a small program is compiled, run and counted in this language; empty if nothing. */
    public Optional<String> selfTest(Language language) {
        return SelfTest.fault(language, sandbox);
    }

    /** Throws {@link JudgeException} if the program does not compile. */
    public Survey survey(Problem problem, Upload upload, long seed) {
        Rig rig = new Rig(problem, sandbox, seed);
        try {
            rig.drawMeasuringInputs();
            return new Survey(new Candidate(rig, rig.bench.compile(SourceIntake.read(upload))));
        } catch (CompileException | RejectedUploadException | RuntimeException e) {
            rig.close();
            if (e instanceof CancellationException stopped) {
                throw stopped;
            }
            String output = e instanceof CompileException failed ? "\n" + failed.compilerOutput() : "";
            throw new JudgeException(e.getMessage() + output, e);
        }
    }

    private static String advice(Source source) {
        return READS_ARGUMENTS.matcher(source.text()).find()
                ? " It reads its arguments, but it is given none: n comes on standard input, not as an argument."
                : "";
    }

    private static JudgeException ours(SandboxException e) {
        return new JudgeException(String.valueOf(e.getMessage()), e);
    }
}
