package dev.thrill.grading.decide;

import dev.thrill.grading.Verdict;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Tuning;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Runs the large inputs that a step requires, which find the faults that only show at scale. */
final class LargeChecks {

    private final Sweeps sweeps;
    private final Runs runs;
    private final Problem problem;
    private final Remarks remarks;
    private final Set<InputSpec> settled = new HashSet<>();

    LargeChecks(Sweeps sweeps, Remarks remarks) {
        this.sweeps = sweeps;
        this.remarks = remarks;
        runs = sweeps.runs;
        problem = runs.problem;
    }

    /** Runs the checks of this step and those below, until one fails. Returns the highest step that they allow. */
    int allowed(int reached) {
        int allowed = reached;
        // From the top down, because passing a large check covers the smaller ones of its kind.
        for (int number = reached; number >= 0; number--) {
            for (InputSpec check : problem.step(number).checks()) {
                if (runs.firstFailure(problem.requiredSize(reached)).isPresent()) {
                    return reached;
                }
                if (!isBearable(check, problem.step(reached)) && number > 0) {
                    remarks.flag("Its counts put it on step " + reached + ", but it is far too slow for "
                            + check.sizes() + ", which step " + number + " requires.");
                    allowed = number - 1;
                }
            }
            if (allowed < reached) {
                break;
            }
        }
        return allowed;
    }

    /** The input that a check will really use; empty if the program is too slow for any useful part of it. */
    Optional<InputSpec> affordable(InputSpec check, Step step) {
        InputSpec full = runs.sizes.shifted(check);
        double slowness = runs.scale.slowness();
        if (slowness == 1 && !fits(full, step) && sweeps.timed().stoppedBy().isEmpty()) {
            // A short run may be mostly warming up, which is no ground for cutting a check short and telling a tutor.
            sweeps.timed().lengthen();
        }
        if (fits(full, step)) {
            return Optional.of(full);
        }
        Forecaster forecaster = sweeps.forecaster(step.growth()).orElseThrow();
        for (double n = full.n(); n * Tuning.MOST_SHRINKING * slowness * slowness >= full.n(); n /= 1.3) {
            if (seconds(forecaster, step, Math.round(n)) <= Tuning.SHRUNK_CHECK_SECONDS) {
                return Optional.of(full.withN(Math.round(n)));
            }
        }
        return Optional.empty();
    }

    /** Runs a check, or the part of it that is affordable, with any limit on resident memory. */
    Run run(InputSpec check, Step step, InputSpec used, long residentBytes) {
        double expected = sweeps.forecaster(step.growth())
                .map(forecaster -> forecaster.netSeconds(used.n()))
                .orElse(0.0);
        double seconds = Math.min(3 * allowance(), Tuning.LONGER_SECONDS + 6 * expected);
        Run run = runs.passedRun(used)
                .orElseGet(() ->
                        runs.one(Request.of(Request.Kind.PLAIN, used, seconds).residentAtMost(residentBytes)));
        InputSpec full = runs.sizes.shifted(check);
        if (run.passed()) {
            settled.add(full);
            if (used.equals(problem.ordinaryInput(used.n()))) {
                sweeps.timed().add(run);
            }
            if (used.n() < full.n()) {
                String shortfall = "It was checked at n = " + HumanUnits.count(used.n()) + " instead of "
                        + HumanUnits.count(check.n()) + ", which would have taken too long.";
                if (runs.scale.slowness() > 1) {
                    remarks.note(shortfall);
                } else {
                    remarks.flag(shortfall);
                }
            }
        }
        return run;
    }

    private boolean fits(InputSpec full, Step step) {
        return settled.contains(full)
                || sweeps.forecaster(step.growth())
                        .map(forecaster -> seconds(forecaster, step, full.n()) <= allowance())
                        .orElse(true);
    }

    /** The forecast knows only the runs that finished. One that ran out of time bounds every larger size from below. */
    private double seconds(Forecaster forecaster, Step step, long n) {
        double atLeast = sweeps.timed()
                .stoppedBy()
                .filter(run -> run.endedAs(Verdict.TIME_LIMIT) && run.n() <= n)
                .map(run -> run.seconds()
                        * Math.pow((double) n / run.n(), step.growth().power()))
                .orElse(0.0);
        return Math.max(forecaster.netSeconds(n), atLeast);
    }

    private double allowance() {
        return runs.scale.slowness() > 1 ? Tuning.INTERPRETED_CHECK_SECONDS : Tuning.COMPILED_CHECK_SECONDS;
    }

    private boolean isBearable(InputSpec check, Step step) {
        InputSpec full = runs.sizes.shifted(check);
        if (settled.contains(full) || runs.hasPassed(full)) {
            return true;
        }
        Optional<InputSpec> used = affordable(check, step);
        if (used.isEmpty()) {
            return false;
        }
        Run run = run(check, step, used.get(), 0);
        if (!run.passed() && !run.failed() && !run.endedAs(Verdict.TIME_LIMIT)) {
            settled.add(full);
            remarks.flag(
                    "It could not be checked at " + used.get().sizes() + ", where it ran out of memory or threads.");
        }
        return !run.endedAs(Verdict.TIME_LIMIT);
    }
}
