package dev.thrill.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One series of a program's measurements, in rising order of size. */
public record Curve(List<Measurement> measurements) {

    public static Curve of(List<Measurement> all, String series) {
        return new Curve(
                all.stream().filter(each -> each.series().equals(series)).toList());
    }

    public static Curve main(List<Measurement> all) {
        return of(all, Measurement.MAIN_SERIES);
    }

    public List<Point> work() {
        return points("n", Measurement::work);
    }

    public List<Point> memory() {
        return points("n", Measurement::peakBytes);
    }

    /** Wall time, but no more than CPU time: a run that waited for a core would not have on a quiet machine. */
    public List<Point> seconds() {
        return points("n", Curve::seconds);
    }

    /** From the largest run and one a quarter of its size or less, if both are long enough to tell. */
    public OptionalDouble timeSlope() {
        List<Point> telling = seconds().stream()
                .filter(point -> point.y() >= Tuning.TELLING_SECONDS)
                .toList();
        if (telling.size() < 2) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Slopes.between(wellBelowLast(telling), telling.get(telling.size() - 1)));
    }

    public List<GrowthRow> growth() {
        List<GrowthRow> rows = new ArrayList<>();
        for (int i = 1; i < measurements.size(); i++) {
            Measurement from = measurements.get(i - 1);
            Measurement to = measurements.get(i);
            GrowthRow row = new GrowthRow(
                    from.n(),
                    to.n(),
                    (double) to.n() / from.n(),
                    ratio(seconds(from), seconds(to), Tuning.TELLING_SECONDS),
                    ratio(from.work(), to.work(), 1),
                    ratio(from.peakBytes(), to.peakBytes(), 1));
            if (row.timeRatio() != null || row.workRatio() != null || row.memoryRatio() != null) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The points at which this cost was taken, against n or a parameter. */
    public List<Point> points(String variable, Function<Measurement, @Nullable Number> cost) {
        List<Point> points = new ArrayList<>();
        for (Measurement each : measurements) {
            Number value = cost.apply(each);
            if (value != null) {
                points.add(new Point(each.parameters().getOrDefault(variable, each.n()), value.doubleValue()));
            }
        }
        return points;
    }

    /** The largest point at about a quarter of the last one's size or less, or else the first. */
    public static Point wellBelowLast(List<Point> points) {
        double limit = points.get(points.size() - 1).x() / 3.5;
        return points.stream().filter(point -> point.x() <= limit).reduce(points.get(0), (first, later) -> later);
    }

    public static @Nullable Double seconds(Measurement measurement) {
        Double wall = measurement.wallSeconds();
        Double cpu = measurement.cpuSeconds();
        return wall == null || cpu == null ? wall : Double.valueOf(Math.min(wall, cpu));
    }

    private static @Nullable Double ratio(@Nullable Number from, @Nullable Number to, double least) {
        return from == null || to == null || from.doubleValue() < least
                ? null
                : Double.valueOf(to.doubleValue() / from.doubleValue());
    }
}
