package dev.thrill.board.leaderboard;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.Scale;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Gauge;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How many times faster than step 0's each step's reference is forecast to be, at the showcase size. */
final class ReferenceSpeedUps {
    /** A report does not name its references' language, so the noisiest is assumed. */
    private static final Scale SCALE = Languages.all().stream()
            .map(Language::scale)
            .max(Comparator.comparingLong(Scale::memoryNoise))
            .orElseThrow();

    private ReferenceSpeedUps() {}

    /** By step, from the curves in a report. A worker that was new may have had only some of them. */
    static Map<Integer, Double> of(Problem problem, Report report) {
        Scaling scaling = report.scaling();
        List<Scaling.Curve> curves = scaling == null ? List.of() : scaling.references();
        if (curves.isEmpty()
                || curves.stream()
                        .anyMatch(curve -> curve.step() > problem.topStep()
                                || Curve.main(curve.measurements()).seconds().isEmpty())) {
            return Map.of();
        }
        double first = seconds(problem, curves.get(0));
        return curves.stream().collect(Collectors.toMap(Scaling.Curve::step, curve -> first / seconds(problem, curve)));
    }

    private static double seconds(Problem problem, Scaling.Curve curve) {
        return new ReferenceCurve(curve.step(), 0, SCALE, curve.measurements(), Gauge.UNKNOWN)
                .forecaster(problem)
                .netSeconds(problem.showcase());
    }
}
