package dev.thrill.grading.decide;

import dev.thrill.grading.Shortfall;
import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.language.Scale;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.SeededSizes;
import dev.thrill.scaling.Tuning;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The run log as deciding sees it. Asking for a run that it lacks ends the pass with {@link Needed}, and deciding
 * begins again once that run is there. So a pass knows only the runs that it has asked for itself.
 */
final class Runs {
    final Problem problem;
    final RunLog log;
    final RunLog.Worker worker;
    final Scale scale;
    final SeededSizes sizes;
    private final Map<Request, Run> logged = new HashMap<>();
    private final Map<Request, Run> plainRuns = new LinkedHashMap<>();

    /** Ends a pass. */
    static final class Needed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient List<Request> requests;

        Needed(List<Request> requests) {
            super(null, null, false, false);
            this.requests = requests;
        }
    }

    Runs(Problem problem, RunLog log) {
        this.problem = problem;
        this.log = log;
        worker = Objects.requireNonNull(log.worker());
        scale = worker.scale();
        sizes = new SeededSizes(problem, Long.parseLong(log.subject().seed()));
        log.runs().forEach(run -> logged.put(run.request(), run));
    }

    List<Run> all(List<Request> requests) {
        List<Request> missing = requests.stream()
                .distinct()
                .filter(request -> answer(request).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            throw new Needed(missing);
        }
        List<Run> runs =
                requests.stream().map(each -> answer(each).orElseThrow()).toList();
        // Only a plain run can fail a program.
        runs.stream().filter(run -> !run.request().kind().counts()).forEach(run -> plainRuns.put(run.request(), run));
        return runs;
    }

    /** Another tuning's log may hold the run under another time limit, which matters only if it was reached. */
    private Optional<Run> answer(Request request) {
        return Optional.ofNullable(logged.get(request))
                .or(() -> ofAnotherTuning()
                        .filter(run -> request.equals(run.request().allowed(request.cpuSeconds())))
                        .filter(run -> !run.endedAs(Verdict.TIME_LIMIT))
                        .findFirst());
    }

    /** The runs of a log that was planned by other constants than today's; none for any other log. */
    Stream<Run> ofAnotherTuning() {
        return log.tuning() == Tuning.VERSION ? Stream.empty() : log.runs().stream();
    }

    /** The run of the smallest stored case, if the cases were run. */
    Optional<Run> firstCase() {
        return log.runs().stream()
                .filter(run -> run.request().kind() == Request.Kind.CASE && run.passed())
                .findFirst();
    }

    Run one(Request request) {
        return all(List.of(request)).get(0);
    }

    Request usual(InputSpec spec) {
        return Request.of(Request.Kind.PLAIN, spec, Tuning.RUN_SECONDS * scale.slowness());
    }

    Run plain(InputSpec spec) {
        return one(usual(spec));
    }

    Run plain(InputSpec spec, double cpuSeconds) {
        return one(Request.of(Request.Kind.PLAIN, spec, cpuSeconds));
    }

    /**
     * This run, or a second on its input if it or its core was unexpectedly slow. Noise only ever adds time, so the faster
     * stands.
     */
    Run undisturbed(Run run, double startUp, double expectedNetSeconds) {
        boolean disturbed =
                run.passed() && (run.seconds() - startUp > Tuning.DISTURBED * expectedNetSeconds || hadASlowCore(run));
        return disturbed ? fasterOfTwo(run) : run;
    }

    /** The same for a log of another tuning, which either holds a second run or never will. */
    Run asConfirmedBefore(Run run) {
        return logged.containsKey(run.request().numbered(1)) ? fasterOfTwo(run) : run;
    }

    private Run fasterOfTwo(Run run) {
        Run again = one(run.request().numbered(1));
        return again.passed() && again.seconds() < run.seconds() ? again : run;
    }

    private boolean hadASlowCore(Run run) {
        return plainRuns.values().stream()
                .filter(Run::passed)
                .anyMatch(
                        other -> run.usage().gauge().slowdownFrom(other.usage().gauge()) > Tuning.DISTURBED_CORE);
    }

    /** With the references of this step and of step 0. */
    Calibration calibration(int step) {
        Calibration calibration = log.calibration();
        if (calibration == null || calibration.reference(step).isEmpty()) {
            throw new Needed(List.of(Request.calibration(step)));
        }
        return calibration;
    }

    /** A failure that can be shown is preferred to a secret one. */
    Optional<Run> failedCase() {
        return log.runs().stream()
                .filter(run -> run.request().kind() == Request.Kind.CASE && !run.passed())
                .min(Comparator.comparing(run -> shortfall(run).failure().secret()));
    }

    /** The smallest input up to this size on which it was wrong or crashed. */
    Optional<Run> firstFailure(long upTo) {
        return plainRuns.values().stream()
                .filter(run -> run.failed() && run.n() <= upTo)
                .min(Comparator.comparingLong(Run::n));
    }

    /** A run that was wrong or crashed on an input that another run answered rightly, as a race between threads does. */
    Optional<Run> inconsistency() {
        return plainRuns.values().stream()
                .filter(run -> run.failed()
                        && passedRun(Objects.requireNonNull(run.request().input()))
                                .isPresent())
                .findFirst();
    }

    /** Whether it has already answered an input of this kind that is at least as large. */
    boolean hasPassed(InputSpec spec) {
        return plainRuns.values().stream()
                .anyMatch(run -> run.passed()
                        && run.n() >= spec.n()
                        && spec.withN(run.n()).equals(run.request().input()));
    }

    /** An earlier run that answered exactly this input. */
    Optional<Run> passedRun(InputSpec spec) {
        return plainRuns.values().stream()
                .filter(run -> run.passed() && spec.equals(run.request().input()))
                .findFirst();
    }

    /** Bisects on the size of a generated input for a few seconds. */
    Shortfall smallestShortfall(Run failure) {
        InputSpec spec = failure.request().input();
        Run smallest = failure;
        long passing = 0;
        double spent = 0;
        while (spec != null && smallest.failed() && smallest.n() - passing > 1 && spent < Tuning.SHRINKING_SECONDS) {
            long n = smallest.n() > 4 * (passing + 1)
                    ? Math.round(Math.sqrt((passing + 1.0) * smallest.n()))
                    : (passing + smallest.n()) / 2;
            Run run = one(Request.of(Request.Kind.SHRINKING, spec.withN(n), Tuning.RUN_SECONDS / 2));
            spent += run.used() == null ? 0 : run.usage().elapsedSeconds();
            if (run.failed()) {
                smallest = run;
            } else {
                passing = n;
            }
        }
        return shortfall(smallest);
    }

    static Shortfall shortfall(Run run) {
        return Objects.requireNonNull(run.shortfall());
    }
}
