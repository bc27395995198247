package dev.thrill.grading.decide;

import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Retiming;
import dev.thrill.grading.log.Run;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Tuning;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The further timings of one program. A shared host holds a run up by more than any gauge can tell, for seconds at a
 * time, so only many runs that lie far apart give a pace that repeats.
 */
final class Retimings {
    /** The pace changes only after so many, so that a board does not flicker. */
    private static final int ROUND = 8;

    /** One round can lie within one slow spell of the host, and its timings then agree only with each other. */
    private static final int FEWEST = 2 * ROUND;

    private static final int MOST = 6 * ROUND;
    private static final int MOST_FAILURES = 2;
    /** At this standard error, twenty gradings of one file lie within about a tenth of each other. */
    private static final double SETTLED_ERROR = 0.025;

    private static final double SHORTEST_SECONDS = 0.3;
    private static final double LONGEST_SECONDS = 0.8;
    /** Its multiples cover a range evenly, however many are taken. */
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private final Runs runs;
    private final Run top;
    private final Forecaster forecaster;
    private final long referenceSize;
    private final List<Retiming> made;
    private final List<Double> paces;

    Retimings(Sweeps sweeps, Forecaster forecaster, long referenceSize) {
        this.forecaster = forecaster;
        this.referenceSize = referenceSize;
        runs = sweeps.runs;
        top = sweeps.timed().top().orElseThrow();
        made = runs.log.retimings() == null ? List.of() : runs.log.retimings();
        Stopwatch first = sweeps.timed().stopwatch();
        paces = made.stream()
                .filter(Retiming::passed)
                .map(each ->
                        new Stopwatch(each.startUps(), runs.worker, first.divisions(), each.gauge()).net(each.timed())
                                / (ofReferenceSize(each.timed().n()) * each.referenceSeconds()))
                .toList();
    }

    /** The paces of all whole rounds; empty before the first. */
    Optional<Ratios> standing() {
        int whole = paces.size() - paces.size() % ROUND;
        return whole == 0 ? Optional.empty() : Optional.of(new Ratios(paces.subList(0, whole)));
    }

    boolean areOver() {
        return paces.size() >= MOST
                || failures() >= MOST_FAILURES
                || standing()
                        .filter(all -> all.values().size() >= FEWEST && all.standardError() <= SETTLED_ERROR)
                        .isPresent();
    }

    /**
     * At the reference's size, so that nothing is forecast, unless that run would be too short or too long.
     *
     * @param firstPace stands in until there is a timing
     * @param slope how its work grows near its sweep's largest run
     */
    Retiming.Plan next(int step, double referenceSeconds, double firstPace, double slope) {
        double there = referenceSeconds * (paces.isEmpty() ? firstPace : new Ratios(paces).typical());
        double wanted = Math.max(SHORTEST_SECONDS, Math.min(LONGEST_SECONDS, there));
        double n = there < SHORTEST_SECONDS || there > LONGEST_SECONDS
                ? top.n() * TimedSweep.sizeFactor(wanted / (there * ofReferenceSize(top.n())), slope)
                : referenceSize;
        // It need not be right beyond its step's sizes, but it has been right on the sweep's.
        long ceiling = failures() > 0 ? top.n() : runs.problem.sweep().to();
        long seed = Long.parseLong(runs.log.subject().seed());
        double shift = (new SplittableRandom(seed).nextDouble() + made.size() * GOLDEN_RATIO) % 1;
        long shifted = Math.round(Math.min(n, (double) ceiling) / (1 + Tuning.SWEEP_SHIFT * shift));
        Request startUp = runs.usual(runs.sizes.baseline());
        Request timed = runs.usual(runs.problem.ordinaryInput(shifted));
        return new Retiming.Plan(
                List.of(startUp, startUp.numbered(1), timed), seed + made.size() + 1, step, referenceSize);
    }

    private int failures() {
        return made.size() - paces.size();
    }

    /** The program's time at n, as a part of its time at the reference's size. */
    private double ofReferenceSize(long n) {
        return forecaster.repeatableNetSeconds(n, false) / forecaster.repeatableNetSeconds(referenceSize, false);
    }
}
