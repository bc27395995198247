package dev.thrill.grading.decide;

import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.grading.log.RunLog;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Observed;
import dev.thrill.scaling.Tuning;
import java.util.List;
import java.util.Optional;

/** Finds whether threads really share a program's work. No clock decides it, so one core is enough. */
final class ThreadGauge {

    private static final int RUNGS_FURTHER = 3;
    private static final int MOST_SHOWN = 16;

    private final Sweeps sweeps;
    private List<Double> shares = List.of();
    private boolean sideBySide;

    ThreadGauge(Sweeps sweeps) {
        this.sweeps = sweeps;
    }

    /** The busiest thread's part of the work, or 1 if threads do not run at the same time. */
    Optional<Observed> busiest() {
        List<Run> timed = sweeps.timed().runs();
        Optional<Integer> top = sweeps.counted().topRung();
        if (timed.isEmpty() || top.isEmpty()) {
            return Optional.empty();
        }
        Optional<List<Double>> found = sweeps.counted().shares();
        Run largest = timed.get(timed.size() - 1);
        // Without the supervisor nobody watches the threads, and the counts must speak alone.
        sideBySide = largest.usage().threadsRanSideBySide() || !sweeps.runs.worker.confines();
        if (sideBySide && found.map(each -> each.get(0) > Tuning.LOPSIDED).orElse(true)) {
            InputSpec larger = sweeps.runs.sizes.rung(top.get() + RUNGS_FURTHER);
            if (sweeps.counter.count(List.of(larger))) {
                found = sweeps.counter.shares(larger);
            }
        }
        shares = found.orElse(List.of());
        return sideBySide ? found.map(each -> Observed.exactly(each.get(0))) : Optional.of(Observed.exactly(1));
    }

    /** For the report, if sharing was looked at. It times the speed-up, which is shown and decides nothing. */
    Optional<Scaling.Threads> summary(Remarks remarks) {
        List<Double> shown = shares.stream()
                .filter(share -> share >= 0.005)
                .limit(MOST_SHOWN)
                .toList();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        RunLog.Worker worker = sweeps.runs.worker;
        Optional<Double> speedUp = Optional.empty();
        if (worker.cores() == 1) {
            remarks.note("This worker has one core, so it could not time the speed-up from threads.");
        } else if (sideBySide && shown.size() > 1 && worker.confines()) {
            TimedSweep timed = sweeps.timed();
            Run both = timed.top().orElseThrow();
            speedUp = Optional.of(sweeps.runs.one(Request.of(
                            Request.Kind.ON_ONE_CORE,
                            sweeps.runs.problem.ordinaryInput(both.n()),
                            Tuning.LONGER_SECONDS)))
                    .filter(Run::passed)
                    .map(one -> timed.stopwatch().net(one) / timed.stopwatch().net(both));
        }
        return Optional.of(new Scaling.Threads(shown, worker.cores(), speedUp.orElse(null)));
    }
}
