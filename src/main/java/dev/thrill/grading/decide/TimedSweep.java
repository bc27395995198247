package dev.thrill.grading.decide;

import dev.thrill.grading.log.Run;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.SeededSizes;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Plain runs, one at a time, on ever larger n until one is long enough to time well. */
final class TimedSweep {
    private final Runs runs;
    private final SeededSizes sizes;
    private final List<Run> startUps = new ArrayList<>();
    private final TreeMap<Long, Run> timed = new TreeMap<>();
    private Optional<Run> top = Optional.empty();
    private Optional<Run> stoppedBy = Optional.empty();
    private Counted counts = new Counted(Optional.empty(), n -> 0, false);

    /**
     * What the counted sweep showed.
     *
     * @param topRung where timing begins, so that time can be held against work
     * @param divisions how many it makes at each n
     * @param oneThread whether one thread is known to do all the work
     */
    record Counted(Optional<Integer> topRung, DoubleUnaryOperator divisions, boolean oneThread) {}

    TimedSweep(Runs runs) {
        this.runs = runs;
        sizes = runs.sizes;
    }

    void run(Counted counted, double slope) {
        counts = counted;
        startUps.add(runs.plain(sizes.baseline()));
        runs.firstCase().ifPresent(startUps::add);
        List<Run> earlier = runs.ofAnotherTuning().filter(this::isOfASweep).toList();
        if (earlier.isEmpty()) {
            // With no counts, time is all the evidence and must rise further above its noise.
            double enough = (counted.topRung().isPresent() ? 1 : 2) * Tuning.ENOUGH_SECONDS;
            climb(sizes.rung(counted.topRung().orElse(0)), slope, enough);
            fillBelow();
        } else {
            earlier.forEach(run -> time(sizes.near((double) run.n())));
            top = top.map(runs::asConfirmedBefore);
            top.ifPresent(this::add);
        }
    }

    private boolean isOfASweep(Run run) {
        return run.request().equals(runs.usual(sizes.near((double) run.n())));
    }

    private void climb(InputSpec first, double slope, double enough) {
        long ceiling = sizes.rung(sizes.rungAtMost(runs.problem.sweep().to())).n();
        for (InputSpec next = first; time(next); ) {
            Run run = top.orElseThrow();
            // A slope needs two runs above the noise.
            if (net(run) >= enough && tellingRuns() == 1) {
                time(sizes.near(run.n() / sizeFactor(Tuning.TIMED_SPAN, slope)));
            }
            if (isLongEnough(run, slope, enough)) {
                run = confirmed(run, slope);
            }
            if (isLongEnough(run, slope, enough)
                    || run.n() >= ceiling
                    || run.usage().peakBytes() > runs.worker.memoryBytes() / 3) {
                return;
            }
            next = sizes.near(Math.min((double) ceiling, run.n() * jump(run, slope, enough)));
        }
    }

    /** The factor on n that should give a run just long enough, or first the shorter one that its slope needs. */
    private double jump(Run run, double slope, double enough) {
        double net = net(run);
        // One run shows little of its warming up, which tends to take as long as starting does.
        double unseen = timed.size() == 1 ? Math.min(net / 2, stopwatch().startUp()) : 0;
        double growing = Math.min(growingPart(run, slope), net - unseen);
        double aim = Tuning.AIM * wanted(run, slope, enough) / (net < Tuning.TELLING_SECONDS ? Tuning.TIMED_SPAN : 1);
        double longer = Math.max(Tuning.SHORTEST_TIMED_JUMP, aim / Math.max(growing, net / 3));
        return Math.min(Tuning.LONGEST_TIMED_JUMP, sizeFactor(longer, slope));
    }

    /** Rank and forecasts rest on the last run alone, so it is held against what the run before it foretold. */
    private Run confirmed(Run last, double slope) {
        Stopwatch level = stopwatch().levelWith(last);
        double foretold = before(last)
                .filter(run -> net(run) >= Tuning.TELLING_SECONDS)
                .map(run -> {
                    boolean dataGrew = last.usage().peakBytes() - run.usage().peakBytes() > runs.scale.memoryNoise();
                    double steepest = slope + (dataGrew ? Tuning.TIME_STEEPER : 0);
                    return level.net(run) * Math.pow((double) last.n() / run.n(), steepest);
                })
                .orElse(Double.POSITIVE_INFINITY);
        Run confirmed = runs.undisturbed(last, level.startUp(), foretold);
        add(confirmed);
        top = Optional.of(confirmed);
        return confirmed;
    }

    private Optional<Run> before(Run run) {
        return Optional.ofNullable(timed.lowerEntry(run.n())).map(Map.Entry::getValue);
    }

    private long tellingRuns() {
        return timed.values().stream()
                .filter(run -> net(run) >= Tuning.TELLING_SECONDS)
                .count();
    }

    private boolean isLongEnough(Run run, double slope, double enough) {
        return growingPart(run, slope) >= wanted(run, slope, enough);
    }

    /** While warming up is much of a run it is still going on, so as much again must be time that grows. */
    private double wanted(Run run, double slope, double enough) {
        return enough + net(run) - growingPart(run, slope);
    }

    /** Warming up shows in the difference from the run before, and as a compiler's time beside a lone thread. */
    private double growingPart(Run run, double slope) {
        if (net(run) >= Tuning.WARM_SECONDS) {
            return net(run);
        }
        double compiling = counts.oneThread() ? run.usage().cpuSeconds() - run.seconds() : 0;
        double byDifference = before(run)
                .map(shorter -> Forecaster.growingPart(
                        stopwatch().levelWith(run).net(shorter),
                        net(run),
                        Math.pow((double) shorter.n() / run.n(), Math.max(Tuning.LEAST_PLANNED_SLOPE, slope))))
                .orElse(net(run));
        return Math.max(0, Math.min(byDifference, net(run) - compiling));
    }

    /** Where even the first size was too much, or was the last, smaller ones still give a curve. */
    private void fillBelow() {
        int highest = sizes.rungAtMost(top.or(() -> stoppedBy).orElseThrow().n());
        for (int rung = highest - (top.isPresent() ? 2 : 3); timed.size() < 2 && rung >= 0; rung -= 2) {
            time(sizes.rung(rung));
        }
    }

    /** The factor on n that multiplies the time by this one. An erratic slope must not leave n where it is. */
    static double sizeFactor(double timeFactor, double slope) {
        return Math.pow(
                timeFactor, 1 / Math.max(Tuning.LEAST_PLANNED_SLOPE, Math.min(Tuning.MOST_PLANNED_SLOPE, slope)));
    }

    private boolean time(InputSpec input) {
        Run run = runs.plain(input);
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
                    return run.n() / sizeFactor(Math.max(1, seconds / Tuning.ENOUGH_SECONDS), slope);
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
        return new Stopwatch(startUps, runs.worker, counts.divisions(), Gauge.UNKNOWN);
    }

    /** The largest run, which may be a check. The sweep must have a top. */
    Run largest() {
        return timed.lastEntry().getValue();
    }

    private double net(Run run) {
        return stopwatch().net(run);
    }
}
