package dev.thrill.submission.report;

import dev.thrill.grading.Report;
import dev.thrill.problem.Criterion;
import dev.thrill.problem.Probe;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the charts for a report. A cost that was not measured gets none. */
public final class Figures {
    private static final String PROGRAM = "This program";

    private Figures() {}

    /** Time, work and memory against n, then each probe, over the references. The problem is null if withdrawn. */
    public static List<Figure> of(Report report, @Nullable Problem problem) {
        Stream<Figure> inN = Stream.of(Cost.values())
                .map(CostSeries::inN)
                .map(sweep -> figure(sweep.cost(), lines(sweep, PROGRAM, report), sweep.references(report)));
        Stream<Figure> probes = report.measurements().stream()
                .map(Measurement::series)
                .distinct()
                .filter(series -> !series.equals(Measurement.MAIN_SERIES))
                .flatMap(
                        series -> CostSeries.probe(series, askedAbout(series, problem), report.measurements()).stream())
                .map(sweep -> probe(sweep, report, problem));
        return withPoints(Stream.concat(inN, probes));
    }

    /** Two programs on the same axes. */
    public static List<Figure> comparing(String firstName, Report first, String secondName, Report second) {
        return withPoints(Stream.of(Cost.values())
                .map(CostSeries::inN)
                .map(sweep -> figure(sweep.cost(), lines(sweep, firstName, first), lines(sweep, secondName, second))));
    }

    /** A grading under way: its times, or its counts until the first time is in. */
    public static Figure soFar(List<Measurement> measurements) {
        List<Line.Point> times = CostSeries.inN(Cost.TIME).points(measurements);
        List<Line.Point> counts = CostSeries.inN(Cost.WORK).points(measurements);
        boolean counted = times.isEmpty() && !counts.isEmpty();
        Line line = new Line(PROGRAM, null, Line.Kind.MEASURED, counted ? counts : times);
        return figure(counted ? Cost.WORK : Cost.TIME, List.of(line), List.of());
    }

    /** One student's times, as one of many. */
    public static Line inCrowd(int step, List<Measurement> measurements) {
        return new Line("", step, Line.Kind.CROWD, CostSeries.inN(Cost.TIME).points(measurements));
    }

    /** A class's times, over the references as they ran beside one of its programs. */
    public static Figure crowd(List<Line> students, @Nullable Report withReferences) {
        List<Line> references =
                withReferences == null ? List.of() : CostSeries.inN(Cost.TIME).references(withReferences);
        return figure(Cost.TIME, students, references);
    }

    private static Figure figure(Cost cost, List<Line> some, List<Line> others) {
        return new Figure(cost.title(), cost.explanation(), CostSeries.N, cost, joined(some, others));
    }

    private static Cost askedAbout(String probe, @Nullable Problem problem) {
        boolean memory = problem != null
                && problem.steps().stream()
                        .flatMap(step -> step.criteria().stream())
                        .flatMap(criterion -> criterion.ways().stream())
                        .anyMatch(criterion ->
                                probe.equals(criterion.probe()) && criterion.measure() == Criterion.Measure.MEMORY);
        return memory ? Cost.MEMORY : Cost.WORK;
    }

    private static Figure probe(CostSeries sweep, Report report, @Nullable Problem problem) {
        Line own = new Line(PROGRAM, report.step(), Line.Kind.MEASURED, sweep.points(report.measurements()));
        String title = sweep.size().equals(CostSeries.N) ? "A closer look at n" : "Growth in " + sweep.size();
        Probe probe = problem == null ? null : problem.probes().get(sweep.series());
        String about =
                probe == null || probe.about().isBlank() ? "in the probe “" + sweep.series() + "”" : probe.about();
        String explanation = "%s as %s grows, %s.".formatted(sweep.cost().title(), sweep.size(), about);
        return new Figure(
                title, explanation, sweep.size(), sweep.cost(), joined(List.of(own), sweep.references(report)));
    }

    private static List<Line> lines(CostSeries sweep, String name, Report report) {
        List<Line.Point> measured = sweep.points(report.measurements());
        if (measured.isEmpty()) {
            return List.of();
        }
        Line.Point last = measured.get(measured.size() - 1);
        List<Line.Point> ahead = new ArrayList<>(List.of(last));
        report.forecasts().stream()
                .flatMap(forecast -> sweep.cost().of(forecast).stream())
                .filter(point -> point.size() > last.size())
                .sorted(Comparator.comparingLong(Line.Point::size))
                .forEach(ahead::add);
        Line line = new Line(name, report.step(), Line.Kind.MEASURED, measured);
        return ahead.size() == 1
                ? List.of(line)
                : List.of(line, new Line(name, report.step(), Line.Kind.FORECAST, ahead));
    }

    private static List<Line> joined(List<Line> some, List<Line> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    private static List<Figure> withPoints(Stream<Figure> figures) {
        return figures.filter(figure -> !figure.rows().isEmpty()).toList();
    }
}
