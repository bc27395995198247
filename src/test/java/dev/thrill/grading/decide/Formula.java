package dev.thrill.grading.decide;

import dev.thrill.grading.Failure;
import dev.thrill.grading.ProvisionalStep;
import dev.thrill.grading.Report;
import dev.thrill.grading.Shortfall;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.Decision;
import dev.thrill.grading.log.Fault;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Retiming;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.language.Scale;
import dev.thrill.problem.Growth;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A made-up prime counter whose every run is given by formulas, so that deciding is tested with no process. */
final class Formula {
    static final Problem PRIMES = ProblemSets.named("primes");
    static final DoubleUnaryOperator SIEVE = n -> n * Math.log(Math.log(n + 9));
    static final DoubleUnaryOperator DIVISION = n -> 0.9 * Math.pow(n, 1.5) / Math.log(n + 9);

    static final double START_UP = 0.04;
    static final long GAUGE = 20_000;
    private static final Calibration CALIBRATION = calibration(0, step -> 1);

    /** The turns of each line's one site, from line 1. */
    final List<DoubleUnaryOperator> lines = new ArrayList<>();

    final List<Run> runs = new ArrayList<>();
    Problem problem = PRIMES;

    /** The provisional step that came with each run when it was asked for. */
    final Map<Request, Optional<ProvisionalStep>> shownBefore = new LinkedHashMap<>();

    Scale scale = new Scale(1, 6e7, 8 << 20, 1, 0.4, 20, false);
    DoubleUnaryOperator seconds = n -> 2e-9 * work(n);
    DoubleUnaryOperator countedSeconds = n -> 4e-9 * work(n);
    DoubleUnaryOperator compiling = n -> 0;
    DoubleUnaryOperator divisions = n -> 0;
    DoubleUnaryOperator bytes = n -> 0;
    Predicate<Request> wrong = request -> false;
    Predicate<Request> disturbed = request -> false;
    ToDoubleFunction<Request> coreSlowdown = request -> 1;
    Function<Request, Gauge> gauge = request -> {
        long nanoseconds = Math.round(GAUGE * coreSlowdown.applyAsDouble(request));
        return new Gauge(nanoseconds, nanoseconds);
    };
    boolean countable = true;
    int threads = 1;
    int compilerThreads;
    int tuning = Tuning.VERSION;
    Calibration references = CALIBRATION;
    private Calibration calibration;
    final List<Retiming> retimings = new ArrayList<>();

    Formula(DoubleUnaryOperator... turns) {
        lines.addAll(List.of(turns));
    }

    Report report() {
        return settle(Decider::report);
    }

    /** Times it once more, on a worker with these references. False if its pace was settled. */
    boolean retime() {
        Optional<Retiming.Plan> next = new Decider(problem, log()).nextTiming();
        next.ifPresent(plan -> retimings.add(new Retiming(
                plan.requests().stream().map(this::run).toList(),
                references
                        .reference(plan.step())
                        .orElseThrow()
                        .forecaster(problem)
                        .netSeconds(plan.referenceSize()),
                references.gauge())));
        return next.isPresent();
    }

    /** Makes its runs again by today's formulas. A log of another tuning is not planned anew. */
    Report reportFromTheSameSizes() {
        runs.replaceAll(earlier -> run(earlier.request()));
        tuning = Tuning.VERSION - 1;
        return report();
    }

    /** The sizes of the runs of one kind, in the order that they were asked for. */
    List<Long> sizes(Request.Kind kind) {
        return runs.stream()
                .filter(run -> run.request().kind() == kind)
                .map(Run::n)
                .toList();
    }

    /** With references that take so long to warm up, each measured on a core so many times slower than usual. */
    static Calibration calibration(double warmUp, IntToDoubleFunction slowdown) {
        IntFunction<ReferenceCurve> curve = step -> curve(step, warmUp, slowdown.applyAsDouble(step));
        return Calibration.of(
                PRIMES.steps().stream().map(step -> curve.apply(step.number())).toList(),
                PRIMES.paceSetters().stream()
                        .map(setter -> curve.apply(setter.step()))
                        .toList(),
                Map.of());
    }

    private static ReferenceCurve curve(int step, double warmUp, double slowdown) {
        Growth growth = PRIMES.step(step).growth();
        Formula reference = new Formula(n -> Math.pow(n, growth.power()) * Math.pow(Math.log(n), growth.logs()));
        reference.seconds = n -> (n > 1000 ? warmUp : 0) + 2e-9 * reference.work(n);
        reference.coreSlowdown = request -> slowdown;
        return reference.settle(decider -> decider.curve(step, true, "a formula"));
    }

    private <T> T settle(Function<Decider, Decision<T>> question) {
        while (true) {
            Decision<T> decision = question.apply(new Decider(problem, log()));
            if (decision.answer() != null) {
                return decision.answer();
            }
            for (Request request : decision.needs()) {
                shownBefore.put(request, Optional.ofNullable(decision.provisionalStep()));
                if (request.kind() == Request.Kind.CALIBRATION) {
                    calibration = references;
                } else {
                    runs.add(run(request));
                }
            }
        }
    }

    private RunLog log() {
        return new RunLog(
                RunLog.FORMAT,
                tuning,
                new RunLog.Subject("primes", "1", "java", "Formula.java", "", "7", null),
                null,
                new RunLog.Worker(true, 2, 1L << 30, scale),
                IntStream.rangeClosed(1, lines.size())
                        .mapToObj(line -> new RunLog.Site(line, ""))
                        .toList(),
                runs,
                calibration,
                null,
                retimings);
    }

    private double work(double n) {
        return lines.stream().mapToDouble(line -> line.applyAsDouble(n)).sum();
    }

    private Run run(Request request) {
        boolean counted = request.kind().counts();
        if (counted && !countable) {
            return new Run(request, null, null, null, null);
        }
        double n = request.n();
        double slowing = disturbed.test(request) ? 1.6 : 1;
        double wanted = coreSlowdown.applyAsDouble(request)
                * (START_UP + slowing * (counted ? countedSeconds : seconds).applyAsDouble(n));
        double cpu = Math.min(wanted, request.cpuSeconds());
        long room = request.residentBytes() > 0 ? request.residentBytes() : 1L << 30;
        long peak = Math.min(room + 1, (36L << 20) + (long) bytes.applyAsDouble(n));
        Run.Usage usage = new Run.Usage(
                cpu + (counted ? 0 : compiling.applyAsDouble(n)),
                cpu,
                peak,
                peak,
                threads + compilerThreads,
                gauge.apply(request),
                12,
                cpu);
        Fault fault = peak > room
                ? new Fault(Verdict.MEMORY_LIMIT, "It ran out of memory.", true)
                : wanted > cpu
                        ? new Fault(Verdict.TIME_LIMIT, "It ran out of time.", true)
                        : wrong.test(request) ? new Fault(Verdict.WRONG_ANSWER, "It was wrong.", false) : null;
        if (fault != null) {
            Failure failure = new Failure("generated", false, String.valueOf(request.n()), "1", "2", null);
            return new Run(request, usage, fault, new Shortfall(fault.verdict(), fault.words(), failure), null);
        }
        List<Long> turns =
                lines.stream().map(line -> (long) line.applyAsDouble(n)).toList();
        List<Long> shares = Collections.nCopies(threads, (long) work(n) / threads);
        return new Run(
                request,
                usage,
                null,
                null,
                counted ? new Run.Counts(shares, turns, turns, (long) divisions.applyAsDouble(n)) : null);
    }
}
