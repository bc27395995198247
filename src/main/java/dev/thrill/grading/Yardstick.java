package dev.thrill.grading;

import dev.thrill.language.Scale;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Forecaster;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Slopes;
import dev.thrill.scaling.WorkMeasures;
import java.util.List;
import java.util.OptionalDouble;

/** The measurements of one reference or pace-setter, to hold others against. */
record Yardstick(int step, double startUp, Scale scale, List<Measurement> measurements) {

    Forecaster forecaster(Problem problem) {
        return new Forecaster(Curve.main(measurements), problem.step(step).growth(), startUp, scale.memoryNoise());
    }

    /** Its work at n, in loop turns. */
    OptionalDouble turnsAt(double n) {
        List<Point> work = Curve.main(measurements).work();
        return work.size() < 2 ? OptionalDouble.empty() : OptionalDouble.of(Slopes.at(work, n) / scale.workPerTurn());
    }

    /** Its value for a criterion about work. Slopes drift with n, so a sweep's is taken over the sizes given. */
    OptionalDouble value(Problem problem, Criterion criterion, List<Point> sizes) {
        if (!criterion.measure().isAboutWork() || turnsAt(1).isEmpty()) {
            return OptionalDouble.empty();
        }
        Probe probe = criterion.probe() == null ? null : problem.probes().get(criterion.probe());
        List<Point> turns = probe == null
                ? sizes.stream()
                        .map(size -> new Point(size.x(), turnsAt(size.x()).orElseThrow()))
                        .toList()
                : WorkMeasures.inTurns(
                        Curve.of(measurements, probe.name()).points(probe.variable(), Measurement::work),
                        scale.workPerTurn());
        return WorkMeasures.value(
                criterion.measure(),
                turns,
                probe == null ? 1 : probe.points().get(0).n());
    }
}
