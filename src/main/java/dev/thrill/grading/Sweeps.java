package dev.thrill.grading;

import dev.thrill.problem.Growth;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Probe;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Slopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** All that is measured of one program. Each sweep and probe is run the first time that it is asked for. */
final class Sweeps {
    /** A program timed this far beyond where it was counted does something cheaper up there. */
    private static final int CHANGE_OF_METHOD = 100;

    final Candidate candidate;
    final Counter counter;

    private final GradingListener listener;
    private final CountedSweep counted;
    private final TimedSweep timed;
    private final Map<Probe, List<InputSpec>> probed = new LinkedHashMap<>();
    private final Map<InputSpec, Run> probeRuns = new HashMap<>();
    private final Set<Measurement> told = new HashSet<>();
    private boolean hasCounted;
    private boolean hasTimed;

    Sweeps(Candidate candidate, GradingListener listener) {
        this.candidate = candidate;
        this.listener = listener;
        counter = new Counter(candidate);
        counted = new CountedSweep(candidate, counter);
        timed = new TimedSweep(candidate);
    }

    CountedSweep counted() {
        if (!hasCounted) {
            hasCounted = true;
            counted.run();
            tell();
        }
        return counted;
    }

    TimedSweep timed() {
        if (!hasTimed) {
            hasTimed = true;
            List<Point> work = counted().deciding();
            double steepest = candidate.rig.problem.step(0).growth().power();
            timed.run(counted.topRung(), Math.max(0.7, work.isEmpty() ? steepest : Slopes.of(work) + 0.1), this::tell);
            long reached = timed.top().map(Run::n).orElse(0L);
            if (!work.isEmpty()
                    && reached > CHANGE_OF_METHOD * work.get(work.size() - 1).x()) {
                counted.extendTo(reached);
            }
        }
        return timed;
    }

    /** The inputs of a probe. They are made smaller for an interpreted program whose sweep did not get that far. */
    List<InputSpec> points(Probe probe) {
        List<InputSpec> points = candidate.rig.sizes.points(probe);
        List<Point> swept = counted().deciding();
        double beyond = swept.isEmpty()
                ? 1
                : points.get(points.size() - 1).n()
                        / swept.get(swept.size() - 1).x();
        double divisor = Math.max(1, Math.min(beyond, candidate.scale().slowness()));
        return probed.getOrDefault(
                probe,
                points.stream()
                        .map(spec -> spec.withN(Math.round(spec.n() / divisor)))
                        .toList());
    }

    /** Work against the probe's variable; no points unless all could be counted. */
    List<Point> work(Probe probe) {
        List<InputSpec> points = points(probe);
        if (counted().deciding().isEmpty() || !counter.count(points)) {
            return List.of();
        }
        probed.put(probe, points);
        tell();
        return Curve.of(measurements(), probe.name()).points(probe.variable(), Measurement::work);
    }

    /** Plain runs on the probe's smallest and largest input. */
    List<Run> plain(Probe probe) {
        List<InputSpec> points = probed.getOrDefault(probe, candidate.rig.sizes.points(probe));
        List<InputSpec> ends = List.of(points.get(0), points.get(points.size() - 1));
        timed();
        if (!probeRuns.keySet().containsAll(ends)) {
            ends.forEach(spec -> probeRuns.put(spec, candidate.plain(spec)));
            probed.put(probe, points);
            tell();
        }
        return ends.stream().map(probeRuns::get).toList();
    }

    /** Empty if nothing could be timed. */
    Optional<Forecaster> forecaster(Growth growth) {
        return timed().top()
                .map(any -> new Forecaster(
                        Curve.main(measurements()),
                        growth,
                        timed.startUp(),
                        candidate.scale().memoryNoise()));
    }

    List<Measurement> timedMeasurements() {
        timed();
        return measurements();
    }

    /** What has been measured so far. */
    List<Measurement> measurements() {
        TreeMap<Long, Optional<Run>> main = new TreeMap<>();
        counted.inputs().forEach(spec -> main.put(spec.n(), Optional.empty()));
        timed.runs().forEach(run -> main.put(run.n(), Optional.of(run)));
        List<Measurement> all = new ArrayList<>();
        main.forEach((n, run) -> {
            InputSpec spec = candidate.rig.problem.ordinaryInput(n);
            Optional<Long> work = counted.inputs().contains(spec) ? work(spec) : Optional.empty();
            all.add(timed.measurement(Measurement.MAIN_SERIES, spec, run, work));
        });
        for (Probe probe : probed.keySet()) {
            for (InputSpec spec : points(probe)) {
                Optional<Run> run = Optional.ofNullable(probeRuns.get(spec)).filter(Run::passed);
                if (run.isPresent() || work(spec).isPresent()) {
                    all.add(timed.measurement(probe.name(), spec, run, work(spec)));
                }
            }
        }
        return all;
    }

    private Optional<Long> work(InputSpec spec) {
        return counter.net(spec).stream().boxed().findAny();
    }

    private void tell() {
        measurements().stream().filter(told::add).forEach(listener::measured);
    }
}
