package dev.thrill.grading;

import dev.thrill.language.Program;
import dev.thrill.language.Scale;
import dev.thrill.language.Work;
import dev.thrill.problem.InputSpec;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;

/** A program under examination. Every run of it goes through here, is checked, and is remembered. */
final class Candidate {
    static final long MEMORY_BYTES = 1024 * Limits.MIB;

    private static final double RUN_SECONDS = 4;
    private static final double COUNTED_SECONDS = 8;

    final Rig rig;

    private final Program program;
    private final List<Run> plainRuns = new CopyOnWriteArrayList<>();

    Candidate(Rig rig, Program program) {
        this.rig = rig;
        this.program = program;
    }

    Scale scale() {
        return program.language().scale();
    }

    Run plain(InputSpec spec) {
        return plain(rig.question(spec));
    }

    Run plain(InputSpec spec, double cpuSeconds) {
        return plain(rig.question(spec), cpuSeconds, job -> job);
    }

    Run plain(Question question) {
        return plain(question, RUN_SECONDS * scale().slowness(), job -> job);
    }

    Run plain(Question question, double cpuSeconds, UnaryOperator<Job> adjusted) {
        Limits limits = Limits.of(cpuSeconds, MEMORY_BYTES);
        Job job = rig.bench.job(program, question.input(), limits, Map.of()).threads(Job.Threads.WATCH);
        Run run = checked(question, rig.bench.sandbox().run(adjusted.apply(job)), limits);
        plainRuns.add(run);
        return run;
    }

    /** With as much time as a counted run had, so that a fault seen there is not lost to a shorter limit. */
    Run plainAfterCounting(InputSpec spec) {
        return plain(spec, COUNTED_SECONDS * scale().slowness());
    }

    /** Empty where work cannot be counted. Only a plain run can fail a program, so this one is not remembered. */
    Optional<Run> counted(InputSpec spec, boolean handicapped) {
        Limits limits = Limits.of(COUNTED_SECONDS * scale().slowness() * (handicapped ? 2 : 1), MEMORY_BYTES);
        return program.language()
                .count(program.folder(), limits, handicapped, rig.bench.sandbox())
                .map(job -> {
                    Question question = rig.question(spec);
                    return checked(question, rig.bench.sandbox().run(job.input(question.input())), limits);
                });
    }

    /** The smallest input up to this size on which it was wrong or crashed. */
    Optional<Run> firstFailure(long upTo) {
        return plainRuns.stream().filter(run -> run.failed() && run.n() <= upTo).min(Comparator.comparingLong(Run::n));
    }

    /** Whether it has already answered an input of this kind that is at least as large. */
    boolean hasPassed(InputSpec spec) {
        return plainRuns.stream()
                .anyMatch(run -> run.passed()
                        && run.n() >= spec.n()
                        && spec.withN(run.n()).equals(run.question().spec()));
    }

    /** An earlier run that answered exactly this input. */
    Optional<Run> passedRun(InputSpec spec) {
        return plainRuns.stream()
                .filter(run -> run.passed() && spec.equals(run.question().spec()))
                .findFirst();
    }

    private Run checked(Question question, Outcome outcome, Limits limits) {
        Optional<Fault> fault = Fault.of(outcome, program.language(), limits);
        String output = new String(outcome.output(), StandardCharsets.UTF_8);
        if (fault.isEmpty() && !Answers.match(question.answer(), output)) {
            fault = Optional.of(Fault.failed(Verdict.WRONG_ANSWER, Answers.difference(question.answer(), output)));
        }
        return new Run(question, outcome, fault.orElse(null), Work.of(outcome).orElse(null));
    }
}
