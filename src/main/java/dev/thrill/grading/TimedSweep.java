package dev.thrill.grading;

import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Plain runs, one at a time, on ever larger n until one is long enough to time well. */
final class TimedSweep {
    private static final double ENOUGH_SECONDS = 0.35;
    private static final double AIM_SECONDS = 0.9;
    private static final double LONGER_SECONDS = 15;
    private static final double NOISE_SECONDS = 0.02;
    private static final double LEAST_SECONDS = 1e-4;

    private final Candidate candidate;
    private final Sizes sizes;
    private final List<Run> startUps = new ArrayList<>();
    private final TreeMap<Long, Run> runs = new TreeMap<>();
    private Optional<Run> top = Optional.empty();
    private Optional<Run> stoppedBy = Optional.empty();

    TimedSweep(Candidate candidate) {
        this.candidate = candidate;
        sizes = candidate.rig.sizes;
    }

    /** @param countedTop the rung that must be among those timed, so that time can be held against work */
    void run(Optional<Integer> countedTop, double slope, Runnable afterEach) {
        startUps.add(candidate.plain(sizes.baseline()));
        startUps.add(candidate.plain(sizes.baseline()));
        int ceiling = sizes.rungAtMost(candidate.rig.problem.sweep().to());
        int rung = countedTop.map(each -> Math.max(0, each - 2)).orElse(0);
        while (true) {
            Run run = candidate.plain(sizes.rung(rung));
            if (!run.passed()) {
                stoppedBy = Optional.of(run);
                break;
            }
            add(run);
            top = Optional.of(run);
            afterEach.run();
            boolean enough = net(run) >= ENOUGH_SECONDS || run.outcome().peakBytes() > Candidate.MEMORY_BYTES / 3;
            if (rung >= ceiling || (enough && runs.size() >= 2)) {
                break;
            }
            double room = Math.log(AIM_SECONDS / Math.max(net(run), NOISE_SECONDS)) / Math.log(2);
            int jump = (int) Math.max(1, Math.min(3, room / slope));
            rung = rung < countedTop.orElse(0) && !enough ? countedTop.orElseThrow() : Math.min(ceiling, rung + jump);
        }
        // Even the first size was too much. Smaller ones still give a curve, and show what the program really does.
        for (int lower = rung - 3; runs.size() < 2 && stoppedBy.isPresent() && lower >= 0; lower -= 2) {
            Run run = candidate.plain(sizes.rung(lower));
            if (run.passed()) {
                add(run);
                top = Optional.of(top.orElse(run));
            }
        }
    }

    /** Times one larger size, so that the slope rests on runs long enough to rise above any noise. */
    void lengthen() {
        top.flatMap(run -> sizes.fourTimes(run.n()))
                .map(spec -> candidate.plain(spec, LONGER_SECONDS))
                .filter(Run::passed)
                .ifPresent(this::add);
    }

    /** Takes a passed run on ordinary input into the curve. */
    void add(Run run) {
        runs.put(run.n(), run);
    }

    /** The sweep's own largest run. */
    Optional<Run> top() {
        return top;
    }

    /** In rising order of size, with any checks. */
    List<Run> runs() {
        return List.copyOf(runs.values());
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

    Measurement measurement(String series, InputSpec spec, Optional<Run> timed, Optional<Long> work) {
        double startCpu = startUps.stream()
                .mapToDouble(run -> run.outcome().cpuSeconds())
                .min()
                .orElse(0);
        double startWall = startUps.stream()
                .mapToDouble(run -> run.outcome().wallSeconds())
                .min()
                .orElse(0);
        return new Measurement(
                series,
                spec.n(),
                spec.parameters(),
                timed.filter(run -> candidate.rig.confines())
                        .map(run -> rounded(run.outcome().cpuSeconds() - startCpu))
                        .orElse(null),
                timed.map(run -> rounded(run.outcome().wallSeconds() - startWall))
                        .orElse(null),
                timed.map(run -> run.outcome().peakBytes())
                        .filter(bytes -> bytes > 0)
                        .orElse(null),
                work.orElse(null));
    }

    private static double rounded(double seconds) {
        return Math.max(1, Math.round(seconds / LEAST_SECONDS)) / (1 / LEAST_SECONDS);
    }
}
