package dev.thrill.submission.report;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.scaling.Measurement;
import dev.thrill.scaling.Tuning;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** One series of runs, read along the size that varies in it, for one cost. */
record CostSeries(String series, String size, Cost cost) {
    static final String N = "n";

    /** A slow start can add this much to a run. */
    private static final double UNSTEADY_SECONDS = 4 * Tuning.TELLING_SECONDS;

    static CostSeries inN(Cost cost) {
        return new CostSeries(Measurement.MAIN_SERIES, N, cost);
    }

    /** A probe varies n or one other parameter. It is read for the cost that it asks about, or else for time. */
    static Optional<CostSeries> probe(String series, Cost asked, List<Measurement> measurements) {
        List<Measurement> runs =
                measurements.stream().filter(run -> run.series().equals(series)).toList();
        String size = runs.stream()
                .flatMap(run -> run.parameters().keySet().stream())
                .filter(name -> runs.stream()
                                .map(run -> run.parameters().get(name))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElse(N);
        return List.of(asked, Cost.TIME).stream()
                .map(cost -> new CostSeries(series, size, cost))
                .filter(sweep -> sweep.points(runs).size() > 1)
                .findFirst();
    }

    List<Line.Point> points(List<Measurement> measurements) {
        List<Measurement> runs =
                measurements.stream().filter(run -> run.series().equals(series)).toList();
        return runs.stream()
                .filter(run -> cost != Cost.TIME || !isWithinNoise(run, runs))
                .flatMap(run -> cost.of(run).map(value -> new Line.Point(sizeOf(run), value, null, null)).stream())
                .filter(point -> point.size() > 0)
                .sorted(Comparator.comparingLong(Line.Point::size))
                .toList();
    }

    List<Line> references(Report report) {
        Scaling scaling = report.scaling();
        if (scaling == null) {
            return List.of();
        }
        return scaling.references().stream()
                .map(curve -> new Line(
                        "Step " + curve.step(), curve.step(), Line.Kind.REFERENCE, points(curve.measurements())))
                .filter(line -> !line.points().isEmpty())
                .toList();
    }

    /** What is left of a short run once start-up is taken out is mostly the difference between two start-ups. */
    private boolean isWithinNoise(Measurement run, List<Measurement> runs) {
        double seconds = seconds(run);
        boolean largerWasQuicker =
                size.equals(N) && runs.stream().anyMatch(other -> other.n() > run.n() && seconds(other) < seconds);
        return seconds < (largerWasQuicker ? UNSTEADY_SECONDS : Tuning.TELLING_SECONDS);
    }

    private static double seconds(Measurement run) {
        return Stream.of(run.wallSeconds(), run.cpuSeconds())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private long sizeOf(Measurement run) {
        return size.equals(N) ? run.n() : run.parameters().getOrDefault(size, 0L);
    }
}
