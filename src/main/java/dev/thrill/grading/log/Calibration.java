package dev.thrill.grading.log;

import dev.thrill.scaling.Gauge;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The references and pace-setters that one machine has measured so far. They give a report its curves and comparisons.
 * The step comes from the problem set's criteria, so it is the same on every worker.
 *
 * @param paceSetters the first so many of the problem's
 * @param drifts by step, how many times longer a reference takes than its curve says; 1 where not given
 */
public record Calibration(
        List<ReferenceCurve> references, List<ReferenceCurve> paceSetters, Map<Integer, Double> drifts) {
    /** Logs of the first tuning have no drifts. */
    public Calibration {
        drifts = drifts == null ? Map.of() : drifts;
    }

    /** Curves are measured at different moments, so all are brought to the core's speed at the median one. */
    public static Calibration of(
            List<ReferenceCurve> references, List<ReferenceCurve> paceSetters, Map<Integer, Double> drifts) {
        Gauge usual = new Calibration(references, paceSetters, drifts).gauge();
        return new Calibration(
                references.stream().map(curve -> curve.at(usual)).toList(),
                paceSetters.stream().map(curve -> curve.at(usual)).toList(),
                drifts);
    }

    /** This machine's usual reading. */
    public Gauge gauge() {
        List<Gauge> known = references.stream()
                .map(ReferenceCurve::gauge)
                .filter(Gauge::known)
                .sorted(Comparator.comparingLong(Gauge::formatting))
                .toList();
        return known.isEmpty() ? Gauge.UNKNOWN : known.get((known.size() - 1) / 2);
    }

    public double drift(int step) {
        return drifts.getOrDefault(step, 1.0);
    }

    public Optional<ReferenceCurve> reference(int step) {
        return references.stream().filter(each -> each.step() == step).findAny();
    }
}
