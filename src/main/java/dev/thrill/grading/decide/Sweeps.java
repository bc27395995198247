package dev.thrill.grading.decide;

import dev.thrill.grading.log.Run;
import dev.thrill.problem.Growth;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Forecaster.CacheCost;
import dev.thrill.scaling.GrowthNames;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Profile;
import dev.thrill.scaling.Slopes;
import dev.thrill.scaling.Tuning;
import dev.thrill.scaling.WorkMix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** All that is measured of one program. Each sweep and probe is asked for the first time that it is wanted. */
final class Sweeps {
    final Runs runs;
    final Counter counter;
    private final Problem problem;
    private final CountedSweep counted;
    private final TimedSweep timed;
    private final Map<Probe, Set<InputSpec>> probed = new LinkedHashMap<>();
    private final Map<InputSpec, Run> probeRuns = new HashMap<>();
    private boolean hasCounted;
    private boolean hasTimed;

    Sweeps(Runs runs) {
        this.runs = runs;
        problem = runs.problem;
        counter = new Counter(runs);
        counted = new CountedSweep(runs, counter);
        timed = new TimedSweep(runs);
    }

    CountedSweep counted() {
        if (!hasCounted) {
            hasCounted = true;
            counted.run();
        }
        return counted;
    }

    TimedSweep timed() {
        if (!hasTimed) {
            hasTimed = true;
            List<InputSpec> deciding = counted().deciding();
            double slope = profile(deciding)
                    .map(Profile::power)
                    .orElse(problem.step(0).growth().power());
            timed.run(new TimedSweep.Counted(counted.topRung(), counter.divisions(deciding), oneThread()), slope);
            if (!deciding.isEmpty()
                    && timed.reach(slope)
                            > Tuning.CHANGE_OF_METHOD
                                    * deciding.get(deciding.size() - 1).n()) {
                counted.extendTo(timed.top().orElseThrow().n());
            }
        }
        return timed;
    }

    /** Whether one thread is known to do all the work, so that any other at work is the runtime's. */
    private boolean oneThread() {
        return counted.shares()
                .filter(shares -> shares.get(0) >= 1 - Tuning.SLIGHT_THREAD)
                .isPresent();
    }

    /** Its work by site at these sizes of the sweep; empty if there are none. */
    Optional<Profile> profile(List<InputSpec> swept) {
        return swept.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Profile.ofSweep(counter.sites(swept, InputSpec.SIZE), counter.turns(swept, InputSpec.SIZE)));
    }

    /** Its work by site on the last three of a probe's sizes that it can afford, and on no fewer than two. */
    Optional<Profile> profile(Probe probe) {
        List<InputSpec> points = runs.sizes.points(probe);
        int reached = 0;
        int wanted = counted().deciding().isEmpty() ? 0 : 2;
        while (wanted > reached && counter.count(points.subList(0, wanted))) {
            reached = wanted;
            List<Point> turns = counter.turns(points.subList(reached - 2, reached), probe.variable());
            double most = Tuning.PROBE_BUDGETS * runs.scale.countingBudget() / runs.scale.workPerTurn();
            while (wanted < points.size()
                    && Slopes.at(turns, (double) points.get(wanted).size(probe.variable())) <= most) {
                wanted++;
            }
        }
        if (reached == 0) {
            return Optional.empty();
        }
        List<InputSpec> used = points.subList(Math.max(0, reached - 3), reached);
        remember(probe, used);
        return Optional.of(Profile.ofProbe(
                counter.sites(used, probe.variable()),
                counter.turns(used, probe.variable()),
                used.stream().map(InputSpec::n).toList(),
                !used.get(0).parameters().equals(used.get(1).parameters())));
    }

    /** The inputs on which a probe's totals are taken. They are smaller for an interpreter that did not get that far. */
    List<InputSpec> totalled(Probe probe) {
        List<InputSpec> points = runs.sizes.points(probe);
        List<InputSpec> swept = counted().deciding();
        if (swept.isEmpty()) {
            return List.of();
        }
        double beyond = (double) points.get(points.size() - 1).n()
                / swept.get(swept.size() - 1).n();
        double divisor = Math.max(1, Math.min(beyond, runs.scale.slowness()));
        List<InputSpec> used = points.stream()
                .map(spec -> spec.withN(Math.round(spec.n() / divisor)))
                .toList();
        if (!counter.count(used)) {
            return List.of();
        }
        remember(probe, used);
        return used;
    }

    /** Plain runs on the probe's smallest and largest input. */
    List<Run> plain(Probe probe) {
        List<InputSpec> points = runs.sizes.points(probe);
        List<InputSpec> ends = List.of(points.get(0), points.get(points.size() - 1));
        timed();
        ends.forEach(spec -> probeRuns.put(spec, runs.plain(spec)));
        remember(probe, ends);
        return ends.stream().map(probeRuns::get).toList();
    }

    /** Its own growth: that of its leading work, or else of its time. Empty where neither can be believed. */
    Optional<Growth> growth(int step, boolean believeCounts) {
        GrowthNames names = new GrowthNames(problem, step);
        if (counted().doesNotGrow()) {
            return Optional.empty();
        }
        return profile(believeCounts ? counted.deciding() : List.of())
                .map(profile -> names.of(profile.power(), profile.size()))
                .or(() -> Curve.main(timedMeasurements()).timeSlope().stream()
                        .mapToObj(slope -> new Growth(Math.max(0, Math.round(10 * slope)) / 10.0, 0))
                        .findAny());
    }

    /** Empty if nothing could be timed. */
    Optional<Forecaster> forecaster(Growth growth) {
        return timed().top()
                .map(any -> new Forecaster(
                        Curve.main(measurements()), growth, timed.stopwatch().startUp(), runs.scale.memoryNoise()));
    }

    /** From the timed runs up to this one, on a core as fast as its own. With a profile it goes by its sites. */
    Forecaster forecaster(Growth growth, Optional<Profile> profile, Run last) {
        Stopwatch stopwatch = timed.stopwatch().levelWith(last);
        List<Measurement> upToLast = measurements(stopwatch).stream()
                .filter(each -> each.n() <= last.n() || each.wallSeconds() == null)
                .toList();
        Curve curve = Curve.main(upToLast);
        WorkMix mix = profile.map(own -> own.mix(growth)).orElseGet(() -> WorkMix.ofTotals(curve.work(), growth));
        CacheCost caches = profile.isPresent() ? cacheCost(curve, last, stopwatch) : CacheCost.UNKNOWN;
        return new Forecaster(curve, growth, mix, caches, stopwatch.startUp(), runs.scale.memoryNoise());
    }

    /** Not known for a run with no gauge, nor for one whose threads did their waiting side by side. */
    private CacheCost cacheCost(Curve curve, Run run, Stopwatch stopwatch) {
        double instructions = runs.scale.instructionsPerWork() * Slopes.at(curve.work(), (double) run.n());
        double busy = run.usage().gauge().secondsToExecute(instructions);
        return busy > 0 && (oneThread() || !run.usage().threadsRanSideBySide())
                ? CacheCost.of(busy, stopwatch.net(run))
                : CacheCost.UNKNOWN;
    }

    List<Measurement> timedMeasurements() {
        timed();
        return measurements();
    }

    /** What has been measured so far. It asks for no run. */
    List<Measurement> measurements() {
        return measurements(timed.stopwatch());
    }

    List<Measurement> measurements(Stopwatch stopwatch) {
        TreeMap<Long, Optional<Run>> main = new TreeMap<>();
        counted.inputs().forEach(spec -> main.put(spec.n(), Optional.empty()));
        timed.runs().forEach(run -> main.put(run.n(), Optional.of(run)));
        List<Measurement> all = new ArrayList<>();
        main.forEach((n, run) -> {
            InputSpec spec = problem.ordinaryInput(n);
            Optional<Long> work = counted.inputs().contains(spec) ? work(spec) : Optional.empty();
            all.add(stopwatch.measurement(Measurement.MAIN_SERIES, spec, run, work));
        });
        probed.forEach((probe, specs) -> {
            for (InputSpec spec : specs) {
                Optional<Run> run = Optional.ofNullable(probeRuns.get(spec)).filter(Run::passed);
                if (run.isPresent() || work(spec).isPresent()) {
                    all.add(stopwatch.measurement(probe.name(), spec, run, work(spec)));
                }
            }
        });
        return all;
    }

    private void remember(Probe probe, List<InputSpec> specs) {
        probed.computeIfAbsent(
                        probe,
                        any -> new TreeSet<>(Comparator.<InputSpec>comparingLong(spec -> spec.size(probe.variable()))
                                .thenComparingLong(InputSpec::n)))
                .addAll(specs);
    }

    private Optional<Long> work(InputSpec spec) {
        return counter.net(spec).stream().boxed().findAny();
    }
}
