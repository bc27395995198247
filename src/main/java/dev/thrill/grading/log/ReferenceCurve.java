package dev.thrill.grading.log;

import dev.thrill.language.Scale;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Gauge;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Slopes;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The measurements of one reference or pace-setter, to hold others against.
 *
 * @param scale that of its language, with its own sensitivity
 * @param gauge its times are those of a core that gives this reading
 */
public record ReferenceCurve(int step, double startUp, Scale scale, List<Measurement> measurements, Gauge gauge) {
    /** Older logs have no gauge. */
    public ReferenceCurve {
        gauge = gauge == null ? Gauge.UNKNOWN : gauge;
    }

    /** The same on a core that gives another reading. */
    public ReferenceCurve at(Gauge other) {
        if (!gauge.known() || !other.known()) {
            return this;
        }
        double factor = other.slowdownFrom(gauge, scale.sensitivity());
        return new ReferenceCurve(
                step,
                factor * startUp,
                scale,
                measurements.stream().map(each -> each.slower(factor)).toList(),
                other);
    }

    public Forecaster forecaster(Problem problem) {
        return new Forecaster(Curve.main(measurements), problem.step(step).growth(), startUp, scale.memoryNoise());
    }

    /** Its size, and its time without start-up. */
    public Point longestRun() {
        List<Point> seconds = Curve.main(measurements).seconds();
        return seconds.get(seconds.size() - 1);
    }

    /** Its work at n, in loop turns. */
    public OptionalDouble turnsAt(double n) {
        List<Point> work = Curve.main(measurements).work();
        return work.size() < 2 ? OptionalDouble.empty() : OptionalDouble.of(Slopes.at(work, n) / scale.workPerTurn());
    }
}
