package dev.thrill.grading.decide;

import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.log.Run;
import dev.thrill.problem.Growth;
import dev.thrill.problem.PaceSetter;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Gauge;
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

    private Paces() {}

    static Scaling.Pace of(Sweeps sweeps, int step, Growth growth, Optional<Profile> profile) {
        Problem problem = sweeps.runs.problem;
        Calibration calibration = sweeps.runs.calibration(step);
        double drift = calibration.drifts().getOrDefault(step, 1.0);
        Run top = sweeps.timed().top().orElseThrow();
        // One size for the whole step. Where a sweep ends is partly chance, and a short run of a reference is mostly
        // warming up.
        Point reference = calibration.reference(step).orElseThrow().longestRun();
        Forecaster forecaster = sweeps.forecaster(growth, profile, top);
        long n = Math.round(reference.x());
        double own = forecaster.repeatableNetSeconds(n, !sweeps.runs.scale.steady());
        Stopwatch measured = sweeps.timed().stopwatch();
        Gauge core = top.usage().gauge();
        double slowdown = core.slowdownFrom(calibration.gauge(), measured.sensitivity(top));
        double relativeTime = own / (slowdown * drift * reference.y());
        // Programs of one language still differ in how much a slow core holds them up.
        double scaled = Math.expm1(Math.abs(Math.log(core.slowdownFrom(calibration.gauge()))));
        boolean ungauged = forecaster.memoryGrows() || top.usage().threadsRanSideBySide();
        double gauged = Math.hypot(measured.startUpSpread() / measured.net(top), scaled);
        double noise = LEAST_NOISE + Math.hypot(gauged, ungauged ? UNGAUGED_NOISE : 0);
        // As the leaderboard works it out, so that the two never disagree.
        double referenceSpeedUp = seconds(problem, calibration, 0, problem.showcase())
                / seconds(problem, calibration, step, problem.showcase());
        return new Scaling.Pace(
                top.n(),
                relativeTime,
                Math.min(MOST_NOISE, noise),
                referenceSpeedUp / relativeTime,
                setters(problem, calibration));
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
