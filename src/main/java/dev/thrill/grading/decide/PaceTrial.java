package dev.thrill.grading.decide;

import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.Calibration;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.log.Request;
import dev.thrill.grading.log.Run;
import dev.thrill.problem.PaceSetter;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the reference of the step reached in turn with a submission, so that their times can be compared. */
final class PaceTrial {
    private static final double REFERENCE_SECONDS = 0.7;
    private static final double LEAST_NOISE = 0.05;
    private static final double MOST_NOISE = 0.5;

    private PaceTrial() {}

    static Optional<Scaling.Pace> run(Sweeps sweeps, int step, Forecaster own, Calibration calibration) {
        Runs runs = sweeps.runs;
        Problem problem = runs.problem;
        TimedSweep timed = sweeps.timed();
        Run top = timed.top().orElseThrow();
        ReferenceCurve curve = calibration.references().get(step);
        Forecaster calibrated = curve.forecaster(problem);
        // The same input, unless the reference would take too long on it. Then its own curve bridges the gap.
        int rung = runs.sizes.rungAtMost(top.n());
        while (rung > 0 && calibrated.netSeconds(runs.sizes.rung(rung).n()) > REFERENCE_SECONDS) {
            rung--;
        }
        Run reference = runs.one(Request.of(Request.Kind.REFERENCE, runs.sizes.rung(rung), Tuning.LONGER_SECONDS)
                .numbered(step));
        if (!reference.passed()) {
            return Optional.empty();
        }
        double measured = reference.seconds() - curve.startUp();
        double expected = calibrated.netSeconds(reference.n());
        // A run this short says less about the machine's present speed than the calibration does.
        double drift = Math.min(measured, expected) < 0.05 ? 1 : measured / expected;
        double noise = LEAST_NOISE + timed.startUpSpread() / timed.net(top) + Math.abs(Math.log(drift)) / 2;
        double firstStep = calibration.references().get(0).forecaster(problem).netSeconds(problem.showcase());
        return Optional.of(new Scaling.Pace(
                top.n(),
                timed.net(top) / (drift * calibrated.netSeconds(top.n())),
                Math.min(MOST_NOISE, noise),
                firstStep / own.netSeconds(problem.showcase()),
                setters(problem, calibration)));
    }

    private static List<Scaling.Setter> setters(Problem problem, Calibration calibration) {
        List<Scaling.Setter> setters = new ArrayList<>();
        for (PaceSetter setter : problem.paceSetters()) {
            List<Point> seconds = Curve.main(
                            calibration.paceSetters().get(setters.size()).measurements())
                    .seconds();
            Point top = seconds.get(seconds.size() - 1);
            double reference = calibration
                    .references()
                    .get(setter.step())
                    .forecaster(problem)
                    .netSeconds(Math.round(top.x()));
            setters.add(new Scaling.Setter(setter.name(), setter.step(), top.y() / reference));
        }
        return setters;
    }
}
