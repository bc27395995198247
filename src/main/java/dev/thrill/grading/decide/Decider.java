package dev.thrill.grading.decide;

import dev.thrill.grading.JudgeException;
import dev.thrill.grading.ProvisionalStep;
import dev.thrill.grading.Report;
import dev.thrill.grading.Shortfall;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Decision;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.log.Retiming;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.problem.Criterion.Measure;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Placement;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Tuning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about a program from its run log, and starts no process. Each answer is a pure function of the
 * problem, the {@link Tuning} and the log. One instance answers one question.
 */
public final class Decider {
    private final Problem problem;
    private final RunLog log;

    public Decider(Problem problem, RunLog log) {
        this.problem = problem;
        this.log = log;
    }

    /** The full report. */
    public Decision<Report> report() {
        Decision<Report> decision = afterCases((sweeps, writer) -> new Assessment(sweeps, writer).report());
        if (decision.answer() != null) {
            return decision;
        }
        Preview preview = new Preview(problem, log);
        ProvisionalStep step = preview.step().orElse(null);
        return new Decision<>(null, decision.needs(), preview.untimedChecks(), decision.soFar(), step);
    }

    /** What to time next, to settle the pace of an accepted program. Empty too if the log lacks a run of its report. */
    public Optional<Retiming.Plan> nextTiming() {
        if (log.refusal() != null) {
            return Optional.empty();
        }
        ReportWriter writer = new ReportWriter(log.subject(), new Remarks());
        return Objects.requireNonNullElse(
                pass(sweeps -> new Assessment(sweeps, writer).nextTiming()).answer(), Optional.empty());
    }

    /** The verdict on the cases alone. */
    public Decision<Report> verdict() {
        return afterCases(
                (sweeps, writer) -> writer.stopped(Verdict.ACCEPTED, "Its answers to the cases are right.", null));
    }

    public Decision<Optional<Observed>> observed(Measure measure, @Nullable String probe) {
        return sound(sweeps -> observer(sweeps).observe(measure, probe));
    }

    /** Where its measures put it, before any check. */
    public Decision<Placement> placement() {
        return sound(sweeps -> Placement.of(problem.steps(), problem.topStep(), observer(sweeps)::observe));
    }

    /** Its counted sweep. */
    public Decision<List<Measurement>> measurements() {
        return sound(sweeps -> {
            sweeps.counted();
            return sweeps.measurements();
        });
    }

    /** The first fault on the cases, or on the checks of this step and those below, each at its full size. */
    public Decision<Optional<Shortfall>> shortfall(int step) {
        return pass(sweeps -> {
            Runs runs = sweeps.runs;
            Optional<Run> failure = runs.failedCase();
            for (int number = step; number >= 0; number--) {
                for (InputSpec check : problem.step(number).checks()) {
                    InputSpec shifted = runs.sizes.shifted(check);
                    if (failure.isEmpty() && !runs.hasPassed(shifted)) {
                        failure = Optional.of(runs.plain(shifted, 2 * Tuning.COMPILED_CHECK_SECONDS))
                                .filter(run -> !run.passed());
                    }
                }
            }
            return failure.map(Runs::shortfall);
        });
    }

    /** The curve of one of the set's own programs, which stands on this step. A whole one is counted at more sizes. */
    public Decision<ReferenceCurve> curve(int step, boolean whole, String what) {
        return pass(sweeps -> {
            Runs runs = sweeps.runs;
            if (sweeps.timed().top().isEmpty()
                    || runs.firstFailure(problem.requiredSize(step)).isPresent()) {
                String why = runs.firstFailure(Long.MAX_VALUE)
                        .map(run -> Runs.shortfall(run).message())
                        .orElse("");
                throw new JudgeException("Cannot measure " + what + ". " + why);
            }
            if (whole) {
                sweeps.counted().fillIn();
            }
            Run largest = sweeps.timed().largest();
            Stopwatch stopwatch = sweeps.timed().stopwatch().levelWith(largest);
            return new ReferenceCurve(
                    step,
                    stopwatch.startUp(),
                    runs.scale.withSensitivity(stopwatch.sensitivity(largest)),
                    sweeps.measurements(stopwatch),
                    stopwatch.gauge());
        });
    }

    /** How many times longer the program takes than this curve of it says, on a core of the same speed. */
    public Decision<Double> drift(ReferenceCurve curve) {
        Point then = curve.longestRun();
        return pass(sweeps -> {
            Run first = sweeps.runs.plain(problem.ordinaryInput(Math.round(then.x())), Tuning.LONGER_SECONDS);
            Run now = sweeps.runs.undisturbed(first, curve.startUp(), then.y());
            double slowdown = now.usage()
                    .gauge()
                    .slowdownFrom(curve.gauge(), curve.scale().sensitivity());
            double seconds = now.seconds() / slowdown - curve.startUp();
            return now.passed() && Math.min(seconds, then.y()) > 2 * Tuning.TELLING_SECONDS ? seconds / then.y() : 1;
        });
    }

    private Decision<Report> afterCases(BiFunction<Sweeps, ReportWriter, Report> ifRight) {
        ReportWriter writer = new ReportWriter(log.subject(), new Remarks());
        RunLog.Refusal refusal = log.refusal();
        if (refusal != null) {
            return new Decision<>(
                    writer.stopped(refusal.verdict(), refusal.message(), refusal.compilerOutput()),
                    List.of(),
                    List.of());
        }
        return pass(sweeps -> sweeps.runs
                .failedCase()
                .map(run -> writer.failed(
                        sweeps.runs.smallestShortfall(run), log.subject().advice(), List.of()))
                .orElseGet(() -> ifRight.apply(sweeps, writer)));
    }

    private <T> Decision<T> sound(Function<Sweeps, T> question) {
        return pass(sweeps -> {
            T answer = question.apply(sweeps);
            if (sweeps.counter.failsWhenCounted()) {
                throw new JudgeException("It passes a plain run but fails when its work is counted.");
            }
            sweeps.runs.firstFailure(problem.sweep().countTo()).ifPresent(run -> {
                throw new JudgeException(Runs.shortfall(run).message());
            });
            return answer;
        });
    }

    private <T> Decision<T> pass(Function<Sweeps, T> question) {
        Sweeps sweeps = new Sweeps(new Runs(problem, log));
        try {
            return new Decision<>(question.apply(sweeps), List.of(), List.of());
        } catch (Runs.Needed needed) {
            return new Decision<>(null, needed.requests, sweeps.measurements());
        }
    }

    private static Observer observer(Sweeps sweeps) {
        return new Observer(sweeps, new LargeChecks(sweeps, new Remarks()));
    }
}
