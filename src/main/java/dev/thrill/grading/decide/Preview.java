package dev.thrill.grading.decide;

import dev.thrill.grading.ProvisionalStep;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Placement;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Places a program by the runs that its log holds so far. It asks for none, so it cannot change a report. */
final class Preview {
    private final Problem problem;
    private final RunLog log;
    private @Nullable Pass pass;
    private boolean timed;
    private boolean lacksACriterion;
    private List<Request> lacking = List.of();
    private List<Request> checks = List.of();

    private record Pass(Sweeps sweeps, LargeChecks checks, Observer observer) {}

    Preview(Problem problem, RunLog log) {
        this.problem = problem;
        this.log = log;
    }

    /** Empty until the counted sweep is done, and as soon as an answer or a count is in doubt. */
    Optional<ProvisionalStep> step() {
        boolean failed = log.runs().stream().anyMatch(Run::failed);
        if (failed || !known(Preview::countsGrow).orElse(false)) {
            return Optional.empty();
        }
        // Timing can extend the counted sweep, so once it is there every question must see it.
        timed = known(each -> each.sweeps.timed()).isPresent();
        if (timed && known(Preview::countsAreInDoubt).orElse(false)) {
            return Optional.empty();
        }
        return Optional.of(placedUpTo(problem.topStep()));
    }

    /** What the step just shown still lacks of its large checks. One on ordinary input is left out, as it is timed. */
    List<Request> untimedChecks() {
        return checks.stream()
                .filter(request -> !problem.ordinaryInput(request.n()).equals(request.input()))
                .toList();
    }

    private static boolean countsGrow(Pass pass) {
        CountedSweep counted = pass.sweeps.counted();
        return !counted.doesNotGrow()
                && pass.sweeps.counter.usable()
                && !counted.deciding().isEmpty();
    }

    private static boolean countsAreInDoubt(Pass pass) {
        return !countsGrow(pass) || new TwinRuns(pass.sweeps).contradiction().isPresent();
    }

    private ProvisionalStep placedUpTo(int highest) {
        lacksACriterion = false;
        Placement placement = Placement.of(problem.steps(), highest, this::observe);
        int step = placement.step();
        Optional<Integer> allowed = allowed(step);
        if (allowed.orElse(step) < step) {
            return placedUpTo(allowed.orElseThrow());
        }
        checks = timed && allowed.isEmpty() ? lacking : List.of();
        boolean awaitsLargeCheck = allowed.isEmpty()
                || (lacksACriterion && allowed(placement.high()).isEmpty());
        return ProvisionalStep.of(problem.step(step), Math.max(step, placement.high()), awaitsLargeCheck);
    }

    private Optional<Observed> observe(Criterion criterion) {
        Optional<Optional<Observed>> observed = known(each -> each.observer.observe(criterion));
        lacksACriterion |= observed.isEmpty();
        return observed.orElse(Optional.empty());
    }

    private Optional<Integer> allowed(int step) {
        return known(each -> each.checks.allowed(step));
    }

    /** Empty if the log lacks a run that the answer rests on. */
    private <T> Optional<T> known(Function<Pass, T> question) {
        try {
            if (pass == null) {
                pass = begin();
            }
            return Optional.of(question.apply(pass));
        } catch (Runs.Needed needed) {
            // Its sweeps are left half made, and would answer the next question from a part of their runs.
            pass = null;
            lacking = needed.requests;
            return Optional.empty();
        }
    }

    private Pass begin() {
        Sweeps sweeps = new Sweeps(new Runs(problem, log));
        if (timed) {
            sweeps.timed();
        }
        LargeChecks checks = new LargeChecks(sweeps, new Remarks());
        return new Pass(sweeps, checks, new Observer(sweeps, checks));
    }
}
