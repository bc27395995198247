package dev.thrill.grading.decide;

import dev.thrill.grading.log.Run;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.SeededSizes;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Plain runs, one at a time, on ever larger n until one is long enough to time well. */
final class TimedSweep {
    private final Runs runs;
    private final SeededSizes sizes;
    private final List<Run> startUps = new ArrayList<>();
    private final TreeMap<Long, Run> timed = new TreeMap<>();
    private Optional<Run> top = Optional.empty();
    private Optional<Run> stoppedBy = Optional.empty();

    TimedSweep(Runs runs) {
        this.runs = runs;
        sizes = runs.sizes;
    }

    /** @param countedTop the rung to begin on, so that time can be held against work */
    void run(Optional<Integer> countedTop, double slope) {
        startUps.add(runs.plain(sizes.baseline()));
        runs.firstCase().ifPresent(startUps::add);
        List<Run> earlier = runs.ofAnotherTuning().filter(this::isOnARung).toList();
        if (earlier.isEmpty()) {
            // With no counts, time is all the evidence and must rise further above its noise.
            climb(countedTop.orElse(0), slope, countedTop.isPresent() ? 1 : 2);
            fillBelow();
        } else {
            earlier.forEach(run -> time(sizes.rungAtMost(run.n())));
        }
    }

    private boolean isOnARung(Run run) {
        return run.request().equals(runs.usual(sizes.rung(Math.max(0, sizes.rungAtMost(run.n())))));
    }

    private void climb(int first, double slope, double longer) {
        int ceiling = sizes.rungAtMost(runs.problem.sweep().to());
        double enough = longer * Tuning.ENOUGH_SECONDS;
        for (int rung = first; time(rung); ) {
            Run run = top.orElseThrow();
            // A slope needs two runs above the noise.
            if (net(run) >= enough && tellingRuns() == 1) {
                time(Math.max(0, rung - (int) Math.max(1, Math.round(rungs(4, slope)))));
            }
            if (growingPart(run, slope) >= enough) {
                run = confirmed(run, slope);
            }
            double growing = growingPart(run, slope);
            if (growing >= enough || rung >= ceiling || run.usage().peakBytes() > runs.worker.memoryBytes() / 3) {
                return;
            }
            double room = longer * Tuning.AIM_SECONDS / Math.max(growing, Tuning.TELLING_SECONDS);
            rung = Math.min(ceiling, rung + (int) Math.max(1, Math.min(Tuning.LONGEST_TIMED_JUMP, rungs(room, slope))));
        }
    }

    /** Rank and forecasts rest on the last run alone, so it is held against what the run before it foretold. */
    private Run confirmed(Run last, double slope) {
        Map.Entry<Long, Run> before = timed.lowerEntry(last.n());
        Stopwatch level = stopwatch().levelWith(last);
        double foretold = before == null || net(before.getValue()) < Tuning.TELLING_SECONDS
                ? Double.POSITIVE_INFINITY
                : level.net(before.getValue()) * Math.pow((double) last.n() / before.getKey(), slope);
        Run confirmed = runs.undisturbed(last, level.startUp(), foretold);
        add(confirmed);
        top = Optional.of(confirmed);
        return confirmed;
    }

    private long tellingRuns() {
        return timed.values().stream()
                .filter(run -> net(run) >= Tuning.TELLING_SECONDS)
                .count();
    }

    /** A JVM can spend most of a short run warming up, which the difference from the run before leaves out. */
    private double growingPart(Run run, double slope) {
        Map.Entry<Long, Run> before = timed.lowerEntry(run.n());
        if (before == null || net(run) >= Tuning.WARM_SECONDS) {
            return net(run);
        }
        double shrunk = Math.pow((double) before.getKey() / run.n(), Math.max(Tuning.LEAST_PLANNED_SLOPE, slope));
        return Math.min(net(run), (net(run) - net(before.getValue())) / (1 - shrunk));
    }

    /** Where even the first size was too much, or was the last, smaller ones still give a curve. */
    private void fillBelow() {
        int highest = sizes.rungAtMost(top.or(() -> stoppedBy).orElseThrow().n());
        for (int rung = highest - (top.isPresent() ? 2 : 3); timed.size() < 2 && rung >= 0; rung -= 2) {
            time(rung);
        }
    }

    /** How many rungs it takes to multiply the time by this factor. */
    private static double rungs(double factor, double slope) {
        return Math.log(factor) / Math.log(2) / Math.max(Tuning.LEAST_PLANNED_SLOPE, slope);
    }

    private boolean time(int rung) {
        Run run = runs.plain(sizes.rung(rung));
        if (run.passed()) {
            add(run);
            top = top.filter(higher -> higher.n() > run.n()).or(() -> Optional.of(run));
        } else if (stoppedBy.isEmpty()) {
            stoppedBy = Optional.of(run);
        }
        return run.passed();
    }

    /** Times one larger size, so that the slope rests on runs long enough to rise above any noise. */
    void lengthen() {
        top.flatMap(run -> sizes.fourTimes(run.n()))
                .map(spec -> runs.plain(spec, Tuning.LONGER_SECONDS))
                .filter(Run::passed)
                .ifPresent(this::add);
    }

    /** The largest size that it has shown it can do in a set CPU time, so that threads and a long last run add nothing. */
    double reach(double slope) {
        return top.map(run -> {
                    double seconds = Math.max(
                            net(run), run.usage().cpuSeconds() - stopwatch().startUp());
                    return run.n() / Math.pow(2, rungs(Math.max(1, seconds / Tuning.ENOUGH_SECONDS), slope));
                })
                .orElse(0.0);
    }

    /** Takes a passed run on ordinary input into the curve. */
    void add(Run run) {
        timed.put(run.n(), run);
    }

    /** The sweep's own largest run. */
    Optional<Run> top() {
        return top;
    }

    /** In rising order of size, with any checks. */
    List<Run> runs() {
        return List.copyOf(timed.values());
    }

    Optional<Run> stoppedBy() {
        return stoppedBy;
    }

    /** Reads times as they were measured. */
    Stopwatch stopwatch() {
        return new Stopwatch(startUps, runs.worker, Gauge.UNKNOWN);
    }

    /** The largest run, which may be a check. The sweep must have a top. */
    Run largest() {
        return timed.lastEntry().getValue();
    }

    private double net(Run run) {
        return stopwatch().net(run);
    }
}
