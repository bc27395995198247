package dev.thrill.submission.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * A log-log chart and the table beside it.
 *
 * @param size the name of the horizontal axis
 */
public record Figure(String title, String explanation, String size, Cost cost, List<Line> lines) {

    /** What {@code assets/chart.js} draws. */
    public record Plot(String x, String unit, List<Line> lines) {}

    /** One point, with the curve that it lies on. */
    public record Row(Line line, Line.Point point) {
        public boolean forecast() {
            return point.low() != null;
        }
    }

    public Plot plot() {
        return new Plot(size, cost.unit(), lines);
    }

    /** The programs' own points. A forecast sets out from the last measured one, which is listed once. */
    public List<Row> rows() {
        return rowsOf(Line.Kind.MEASURED, Line.Kind.FORECAST)
                .filter(row -> row.line().kind() == Line.Kind.MEASURED || row.forecast())
                .toList();
    }

    public List<Row> referenceRows() {
        return rowsOf(Line.Kind.REFERENCE).toList();
    }

    public List<Line.Kind> kinds() {
        return lines.stream().map(Line::kind).distinct().toList();
    }

    public boolean forecasts() {
        return kinds().contains(Line.Kind.FORECAST);
    }

    /** So few points need less room. */
    public boolean brief() {
        return rows().size() <= 3;
    }

    /** Whether the table must say which program each row is of. */
    public boolean comparison() {
        return lines.stream().filter(line -> line.kind() == Line.Kind.MEASURED).count() > 1;
    }

    private Stream<Row> rowsOf(Line.Kind... kinds) {
        return lines.stream()
                .filter(line -> List.of(kinds).contains(line.kind()))
                .flatMap(line -> line.points().stream().map(point -> new Row(line, point)));
    }
}
