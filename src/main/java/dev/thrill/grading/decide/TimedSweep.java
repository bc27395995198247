package dev.thrill.grading.decide;

import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.SeededSizes;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Plain runs, one at a time, on ever larger n until one is long enough to time well. */
final class TimedSweep {
    /** Times are told to this precision. */
    private static final double LEAST_SECONDS = 1e-4;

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

    /** @param countedTop the rung that must be among those timed, so that time can be held against work */
    void run(Optional<Integer> countedTop, double slope) {
        Request baseline = runs.usual(sizes.baseline());
        startUps.addAll(runs.all(List.of(baseline, baseline.numbered(1))));
        int ceiling = sizes.rungAtMost(runs.problem.sweep().to());
        int rung = countedTop.map(each -> Math.max(0, each - 2)).orElse(0);
        while (true) {
            Run run = runs.plain(sizes.rung(rung));
            if (!run.passed()) {
                stoppedBy = Optional.of(run);
                break;
            }
            add(run);
            top = Optional.of(run);
            boolean enough =
                    net(run) >= Tuning.ENOUGH_SECONDS || run.usage().peakBytes() > runs.worker.memoryBytes() / 3;
            if (rung >= ceiling || (enough && timed.size() >= 2)) {
                break;
            }
            double room = Math.log(Tuning.AIM_SECONDS / Math.max(net(run), Tuning.TELLING_SECONDS)) / Math.log(2);
            int jump = (int) Math.max(1, Math.min(3, room / Math.max(Tuning.LEAST_PLANNED_SLOPE, slope)));
            rung = rung < countedTop.orElse(0) && !enough ? countedTop.orElseThrow() : Math.min(ceiling, rung + jump);
        }
        // Even the first size was too much. Smaller ones still give a curve, and show what the program really does.
        for (int lower = rung - 3; timed.size() < 2 && stoppedBy.isPresent() && lower >= 0; lower -= 2) {
            Run run = runs.plain(sizes.rung(lower));
            if (run.passed()) {
                add(run);
                top = Optional.of(top.orElse(run));
            }
        }
    }

    /** Times one larger size, so that the slope rests on runs long enough to rise above any noise. */
    void lengthen() {
        top.flatMap(run -> sizes.fourTimes(run.n()))
                .map(spec -> runs.plain(spec, Tuning.LONGER_SECONDS))
                .filter(Run::passed)
                .ifPresent(this::add);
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

    double startUp() {
        return startUps.stream().mapToDouble(Run::seconds).min().orElse(0);
    }

    double startUpSpread() {
        return startUps.stream().mapToDouble(Run::seconds).max().orElse(0) - startUp();
    }

    double net(Run run) {
        return Math.max(LEAST_SECONDS, run.seconds() - startUp());
    }

    Measurement measurement(String series, InputSpec spec, Optional<Run> plain, Optional<Long> work) {
        double startCpu = startUps.stream()
                .mapToDouble(run -> run.usage().cpuSeconds())
                .min()
                .orElse(0);
        double startWall = startUps.stream()
                .mapToDouble(run -> run.usage().wallSeconds())
                .min()
                .orElse(0);
        return new Measurement(
                series,
                spec.n(),
                spec.parameters(),
                plain.filter(run -> runs.worker.confines())
                        .map(run -> rounded(run.usage().cpuSeconds() - startCpu))
                        .orElse(null),
                plain.map(run -> rounded(run.usage().wallSeconds() - startWall)).orElse(null),
                plain.map(run -> run.usage().peakBytes())
                        .filter(bytes -> bytes > 0)
                        .orElse(null),
                work.orElse(null));
    }

    private static double rounded(double seconds) {
        return Math.max(1, Math.round(seconds / LEAST_SECONDS)) / (1 / LEAST_SECONDS);
    }
}
