package dev.thrill.grading.decide;

import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.log.Retiming;
import dev.thrill.grading.log.Run;
import dev.thrill.problem.Growth;
import dev.thrill.problem.PaceSetter;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds a program's time against that of its step's reference. */
final class Paces {
    private static final double LEAST_NOISE = 0.05;
    private static final double MOST_NOISE = 0.5;
    /** For what the gauge cannot see: the cache and memory that a host shares, or a second core. */
    private static final double UNGAUGED_NOISE = 0.2;

    private final Sweeps sweeps;
    private final int step;
    private final Growth growth;
    private final Calibration calibration;
    private final Run top;
    private final Forecaster forecaster;
    private final long referenceSize;
    private final double referenceSeconds;
    private final Retimings retimings;

    Paces(Sweeps sweeps, int step, Growth growth, Optional<Profile> profile) {
        this.sweeps = sweeps;
        this.step = step;
        this.growth = growth;
        calibration = sweeps.runs.calibration(step);
        top = sweeps.timed().top().orElseThrow();
        forecaster = sweeps.forecaster(growth, profile, top);
        // One size for the whole step. Where a sweep ends is partly chance, and a short run of a reference is mostly
        // warming up.
        Point reference = calibration.reference(step).orElseThrow().longestRun();
        referenceSize = Math.round(reference.x());
        referenceSeconds = calibration.drift(step) * reference.y();
        retimings = new Retimings(sweeps, forecaster, referenceSize);
    }

    Scaling.Pace pace() {
        Problem problem = sweeps.runs.problem;
        Optional<Ratios> retimed = retimings.standing();
        double relativeTime = retimed.map(Ratios::typical).orElseGet(this::ofTheSweep);
        double doubt = retimed.map(all -> 2 * all.standardError()).orElseGet(this::doubtOfTheSweep);
        // As the leaderboard works it out, so that the two never disagree.
        double referenceSpeedUp = seconds(problem, calibration, 0, problem.showcase())
                / seconds(problem, calibration, step, problem.showcase());
        return new Scaling.Pace(
                top.n(),
                relativeTime,
                Math.min(MOST_NOISE, LEAST_NOISE + doubt),
                referenceSpeedUp / relativeTime,
                setters(problem, calibration),
                retimed.map(all -> all.values().size()).orElse(1),
                retimings.areOver());
    }

    /** Empty once the pace is settled. */
    Optional<Retiming.Plan> nextTiming() {
        return retimings.areOver()
                ? Optional.empty()
                : Optional.of(retimings.next(step, referenceSeconds, ofTheSweep(), growth.slopeAt((double) top.n())));
    }

    private double ofTheSweep() {
        double own = forecaster.repeatableNetSeconds(referenceSize, !sweeps.runs.scale.steady());
        double sensitivity = sweeps.timed().stopwatch().sensitivity(top);
        return own / (top.usage().gauge().slowdownFrom(calibration.gauge(), sensitivity) * referenceSeconds);
    }

    private double doubtOfTheSweep() {
        Stopwatch measured = sweeps.timed().stopwatch();
        // Programs of one language still differ in how much a slow core holds them up.
        double scaled = Math.expm1(Math.abs(Math.log(top.usage().gauge().slowdownFrom(calibration.gauge()))));
        boolean ungauged = forecaster.memoryGrows() || top.usage().threadsRanSideBySide();
        double gauged = Math.hypot(measured.startUpSpread() / measured.net(top), scaled);
        return Math.hypot(gauged, ungauged ? UNGAUGED_NOISE : 0);
    }

    private static List<Scaling.Setter> setters(Problem problem, Calibration calibration) {
        List<Scaling.Setter> setters = new ArrayList<>();
        for (ReferenceCurve curve : calibration.paceSetters()) {
            PaceSetter setter = problem.paceSetters().get(setters.size());
            Point top = curve.longestRun();
            double reference = seconds(problem, calibration, setter.step(), Math.round(top.x()));
            setters.add(new Scaling.Setter(setter.name(), setter.step(), top.y() / reference));
        }
        return setters;
    }

    private static double seconds(Problem problem, Calibration calibration, int step, long n) {
        return calibration.reference(step).orElseThrow().forecaster(problem).netSeconds(n);
    }
}
