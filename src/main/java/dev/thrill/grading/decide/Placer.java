package dev.thrill.grading.decide;

import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.log.Run;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Placement;
import dev.thrill.scaling.Suspicion;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Decides a program's step: by its counts where they can be believed, and otherwise by what is seen from outside. */
final class Placer {
    private final Sweeps sweeps;
    private final Observer observer;
    private final LargeChecks checks;
    private final Remarks remarks;
    private final Problem problem;
    private boolean overruled;

    Placer(Sweeps sweeps, Observer observer, LargeChecks checks, Remarks remarks) {
        this.sweeps = sweeps;
        this.observer = observer;
        this.checks = checks;
        this.remarks = remarks;
        problem = sweeps.runs.problem;
    }

    /** The first placement, with the checks of its step run. */
    Placement place() {
        sweeps.timed();
        if (sweeps.counted().doesNotGrow()) {
            return onProbesAlone();
        }
        if (sweeps.counter.usable() && !sweeps.counted().deciding().isEmpty()) {
            Optional<String> contradiction = new TwinRuns(sweeps).contradiction();
            if (contradiction.isPresent()) {
                return overruled(contradiction.get(), problem.topStep());
            }
            Placement counted = checked(problem.topStep(), observer::observe);
            if (sweeps.counter.usable()) {
                return counted;
            }
        }
        if (sweeps.counter.failsWhenCounted()) {
            return overruled("It passed a plain run but failed while its work was counted.", problem.topStep());
        }
        String uncounted = "Its work could not be counted, so the step rests on time and memory alone.";
        if (sweeps.runs.worker.confines()) {
            remarks.flag(uncounted);
        } else {
            remarks.note(uncounted);
        }
        return checked(problem.topStep(), observer::observeFromOutside);
    }

    /**
     * The size up to which it must be right, with the checks of that size run. An overflow can bend the top of a sweep
     * and so lower the step. A program that is erratic, or fails further up, therefore answers for any step that a
     * smooth part of its sweep shows beyond doubt, although it is not given that step.
     */
    long requiredSize(Placement placement) {
        long required = problem.requiredSize(placement.step());
        Optional<Run> failure = sweeps.runs.firstFailure(Long.MAX_VALUE);
        if (failure.map(run -> run.n() > required).orElse(sweeps.counted().doesNotGrow())) {
            return sweeps.counted().smoothParts().stream()
                    .map(points -> checked(problem.topStep(), each -> observer.observeOn(points, each)))
                    .map(shown -> problem.requiredSize(shown.low()))
                    .reduce(required, Math::max);
        }
        return required;
    }

    /** Holds a placement by counts against the program's time, and against the work of that step's reference. */
    Placement confirmed(Placement placement, ReferenceCurve reference) {
        List<InputSpec> swept = sweeps.counted().deciding();
        if (placement.step() == 0 || swept.isEmpty() || !sweeps.counter.usable()) {
            return placement;
        }
        InputSpec top = swept.get(swept.size() - 1);
        double workPerTurn = sweeps.runs.scale.workPerTurn();
        double heaviness = Suspicion.heaviness(
                sweeps.counter.net(top).orElseThrow() / workPerTurn,
                reference.turnsAt((double) top.n()).orElse(Double.POSITIVE_INFINITY),
                sweeps.counter.run(top).orElseThrow().usage().inputBytes());
        Suspicion.padded(heaviness).ifPresent(remarks::flag);
        Supplier<Optional<String>> contradiction = () -> Suspicion.timeOutgrowsWork(
                Curve.main(sweeps.measurements()),
                problem.step(placement.step()).growth(),
                workPerTurn,
                heaviness);
        if (contradiction.get().isPresent()) {
            sweeps.timed().lengthen();
        }
        return contradiction
                .get()
                .map(reason -> overruled(reason, placement.step()).openUpTo(placement.step()))
                .orElse(placement);
    }

    /** Whether its counts may describe it. */
    boolean believesCounts() {
        return !overruled && sweeps.counter.usable() && !sweeps.counted().doesNotGrow();
    }

    /** An erratic sweep may be a table of answers, or only a library that changes method. It earns nothing. */
    private Placement onProbesAlone() {
        Placement placement = checked(
                problem.topStep(),
                criterion -> criterion.probe() == null ? Optional.empty() : observer.observe(criterion));
        if (placement.high() > placement.step()) {
            remarks.flag("Its work does not grow smoothly with n, as a method's does. It may look its answers up, so"
                    + " it was given no step that rests on that growth.");
        }
        return placement;
    }

    /** Time alone could flatter it, so it gets only a step that time shows beyond doubt. */
    private Placement overruled(String reason, int highest) {
        overruled = true;
        remarks.flag(reason + " The lower step, from its time, stands.");
        Placement timed = Placement.of(problem.steps(), highest, observer::observeFromOutside);
        return checked(timed.low(), observer::observeFromOutside).openUpTo(timed.high());
    }

    private Placement checked(int highest, Function<Criterion, Optional<Observed>> observe) {
        Placement placement = Placement.of(problem.steps(), highest, observe);
        int allowed = checks.allowed(placement.step());
        return allowed == placement.step()
                ? placement
                : checked(allowed, observe).openUpTo(placement.step());
    }
}
