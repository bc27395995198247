package dev.thrill.grading;

import dev.thrill.grading.GradingListener.Stage;
import dev.thrill.grading.decide.Decider;
import dev.thrill.grading.log.Fault;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.measure.Faults;
import dev.thrill.grading.measure.Measurer;
import dev.thrill.grading.measure.Session;
import dev.thrill.grading.measure.Slips;
import dev.thrill.language.CompileException;
import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.Program;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.language.text.Listing;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.SandboxException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Source in, report out. Each method waits for a pair of cores and holds them until it returns. A fault of the host or
 * the problem set throws {@link JudgeException}, and an interrupt throws {@code CancellationException}.
 */
public final class Grader {
    private static final Pattern READS_ARGUMENTS = Pattern.compile("\\b(args|argv)\\s*\\[\\s*\\d");
    private static final Limits TRIAL = Limits.of(10, Measurer.MEMORY_BYTES);
    private static final Set<Verdict> INVESTIGATED = Set.of(Verdict.WRONG_ANSWER, Verdict.RUNTIME_ERROR);

    private enum Part {
        CASES,
        MEASURING,
        WHOLE
    }

    private final Sandbox sandbox;
    private final CheckedPrograms checked = new CheckedPrograms();
    private final Retimer retimer;

    public Grader(Sandbox sandbox) {
        this.sandbox = sandbox;
        retimer = new Retimer(sandbox);
    }

    public Report grade(GradingRequest request, GradingListener listener) {
        return run(request, listener, Part.WHOLE);
    }

    /** Only compiles and runs the cases. An accepted report from here has no step. */
    public Report check(GradingRequest request, GradingListener listener) {
        return run(request, listener, Part.CASES);
    }

    /** The rest of a grading, for a program that {@link #check} has accepted on this version of the problem. */
    public Report measure(GradingRequest request, GradingListener listener) {
        return run(request, listener, Part.MEASURING);
    }

    /** Decides again from the log of an earlier grading, and starts no process. Empty if it lacks a run. */
    public static Optional<Report> replay(Problem problem, RunLog log) {
        return Optional.ofNullable(new Decider(problem, log).report().answer())
                .map(report -> Annotation.of(report, log));
    }

    private Report run(GradingRequest request, GradingListener listener, Part part) {
        Source source;
        try {
            source = SourceIntake.read(request.upload());
        } catch (RejectedUploadException e) {
            return refused(request, null, new RunLog.Refusal(Verdict.REJECTED, e.reason(), null), listener);
        }
        Optional<String> library = libraryOff(request.problem(), source);
        if (library.isPresent()) {
            String words =
                    "It imports " + library.get() + ", which this problem has turned off. Use the standard library.";
            return refused(request, source, new RunLog.Refusal(Verdict.COMPILE_ERROR, words, null), listener);
        }
        try (Session session = new Session(request.problem(), sandbox, request.seed())) {
            listener.began(Stage.COMPILING, "Compiling " + Printable.of(source.fileName(), 120));
            Optional<Program> kept = Optional.empty();
            if (part == Part.MEASURING) {
                kept = checked.take(source, session.bench);
            } else {
                session.drawCases();
            }
            Program program = kept.isPresent() ? kept.get() : session.bench.compile(source);
            Examination examination =
                    new Examination(session, program, subject(request, source), new Slips(source.text()), listener);
            if (part != Part.MEASURING) {
                listener.began(Stage.CHECKING, "Checking its answers");
                examination.measurer.runCases();
            }
            Report report = examination.settle(Decider::verdict);
            if (part != Part.CASES && report.verdict() == Verdict.ACCEPTED) {
                listener.began(Stage.MEASURING, "Counting and timing its work as n grows");
                report = examination.settle(Decider::report);
            }
            RunLog log = examination.measurer.log();
            Failure failure = report.failure();
            if (failure != null && INVESTIGATED.contains(report.verdict()) && sandbox.confines()) {
                listener.failed(Annotation.of(report, log));
                log = log.with(examination.measurer.investigate(source, failure));
            }
            if (part == Part.CASES && report.verdict() == Verdict.ACCEPTED) {
                checked.keep(source, program);
            }
            listener.logged(log);
            return Annotation.of(report, log);
        } catch (CompileException e) {
            return refused(request, source, refusal(source, e), listener);
        } catch (SandboxException e) {
            throw ours(e);
        }
    }

    private static Optional<String> libraryOff(Problem problem, Source source) {
        return Languages.byId(source.language()).orElseThrow().optionalLibraries(source).stream()
                .filter(problem.librariesOff()::contains)
                .findFirst();
    }

    private static RunLog.Refusal refusal(Source source, CompileException e) {
        String words = new Slips(source.text()).explained(Verdict.COMPILE_ERROR, e.reason(), e.compilerOutput());
        return new RunLog.Refusal(Verdict.COMPILE_ERROR, words, e.compilerOutput());
    }

    private static Report refused(
            GradingRequest request, @Nullable Source source, RunLog.Refusal refusal, GradingListener listener) {
        RunLog log = RunLog.refused(subject(request, source), refusal);
        listener.logged(log);
        return replay(request.problem(), log).orElseThrow();
    }

    private static RunLog.Subject subject(GradingRequest request, @Nullable Source source) {
        return new RunLog.Subject(
                request.problem().name(),
                request.problem().version(),
                source == null ? null : source.language(),
                source == null ? "" : Printable.of(source.fileName(), 120),
                source == null ? "" : advice(source),
                String.valueOf(request.seed()),
                request.targetStep(),
                source != null && Listing.isHeading(source.text()) ? Listing.of(source.text()) : null,
                source == null
                        ? null
                        : Languages.byId(source.language())
                                .flatMap(Language::toolchain)
                                .orElse(null));
    }

    /** One run on an input of the student's own. */
    public Trial tryInput(Upload upload, String input) {
        try {
            Source source = SourceIntake.read(upload);
            Listing listing = Listing.of(source.text());
            Trial trial = tryInput(source, input);
            return new Trial(
                    trial.verdict(),
                    listing.inWords(trial.message()),
                    trial.output(),
                    listing.inOutput(trial.errorOutput()),
                    trial.cpuSeconds(),
                    trial.peakBytes());
        } catch (RejectedUploadException e) {
            return new Trial(Verdict.REJECTED, e.reason(), "", "", null, null);
        }
    }

    private Trial tryInput(Source source, String input) {
        try (Cores cores = Cores.pair();
                Workbench bench = new Workbench(cores.pin(sandbox))) {
            Program program = bench.compile(source);
            String lines = input.replace("\r\n", "\n") + (input.endsWith("\n") ? "" : "\n");
            Outcome outcome = bench.run(program, bench.write(lines.getBytes(StandardCharsets.UTF_8)), TRIAL);
            Optional<Fault> fault = Faults.of(outcome, program.language(), TRIAL);
            return new Trial(
                    fault.map(Fault::verdict).orElse(Verdict.ACCEPTED),
                    fault.map(found -> new Slips(source.text())
                                    .explained(found.verdict(), found.words(), outcome.errorOutput()))
                            .orElse("It ran to its end."),
                    Printable.of(outcome.output(), Faults.SHOWN_CHARACTERS),
                    Printable.ends(outcome.errorOutput(), Faults.SHOWN_CHARACTERS),
                    outcome.cpuSeconds(),
                    outcome.peakBytes());
        } catch (CompileException e) {
            return new Trial(Verdict.COMPILE_ERROR, refusal(source, e).message(), "", e.compilerOutput(), null, null);
        } catch (SandboxException e) {
            throw ours(e);
        }
    }

    /** Measures the problem's references now, if this machine has not yet, so that no student waits for that. */
    public void calibrate(Problem problem, GradingListener listener) {
        try (Session session = new Session(problem, sandbox, 0)) {
            new Calibrations(session, listener).measureAll();
        } catch (SandboxException e) {
            throw ours(e);
        }
    }

    /** Times the reference of a delivered report's step again, if that is due, so that later ranks rest on more timings. */
    public void followUp(Problem problem, Report report) {
        Integer step = report.step();
        if (step != null) {
            try (Session session = new Session(problem, sandbox, 0)) {
                new Calibrations(session, GradingListener.SILENT).renewDrift(step);
            } catch (SandboxException e) {
                throw ours(e);
            }
        }
    }

    /**
     * Times an accepted program once more, and returns its log with that timing, from which {@link #replay} gives the
     * pace. The log comes back as it was if the pace is settled. Calls should lie some tens of seconds apart.
     */
    public RunLog retime(Problem problem, Upload upload, RunLog log) {
        try {
            return retimer.timeAgain(problem, upload, log);
        } catch (CompileException | RejectedUploadException e) {
            throw new JudgeException("It was accepted, and now cannot be compiled: " + e.getMessage(), e);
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
        Session session = new Session(problem, sandbox, seed);
        try {
            return new Survey(session, session.bench.compile(SourceIntake.read(upload)));
        } catch (CompileException | RejectedUploadException | RuntimeException e) {
            session.close();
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
