package dev.thrill.lecture.reproduce;

import static java.util.Objects.requireNonNullElse;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.platform.spreadsheet.Csv;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Point;
import dev.thrill.scaling.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Time against n for every step, beside any published times, and then the growth that those runs show. */
record TimesExperiment(ExperimentRuns lab) implements Experiment {
    /** Until a step has a measurable run it leaps to the size that could take this long at worst. */
    private static final double LEAP_SECONDS = 0.7;

    @Override
    public String title() {
        return "Time against n";
    }

    @Override
    public double weight() {
        return 1 + lab.problem().steps().size() / 2.0;
    }

    @Override
    public List<ExperimentResult> perform(Budget budget) {
        List<Integer> steps = lab.problem().steps().stream().map(Step::number).toList();
        new SizeSchedule(steps, sizes(), lab::times).within(budget, LEAP_SECONDS, lab::time);
        List<ExperimentResult.Table> tables = new ArrayList<>(List.of(table(steps)));
        String about =
                "Wall time with start-up taken out, on logarithmic axes: a steeper line is a worse method. A dashed end is a forecast.";
        if (!published().isEmpty()) {
            tables.add(besidePublished());
            about += " Rings are the published times.";
        }
        return List.of(
                new ExperimentResult(
                        lab.problem().name() + "-times", title(), about, chart(steps), tables, data(steps)),
                GrowthTable.of(lab));
    }

    /** 1,000, 3,000, 10,000 and so on, over the problem's own range. */
    private List<Long> sizes() {
        Problem problem = lab.problem();
        long largest =
                Math.min(problem.sweep().to(), requireNonNullElse(lab.lecture().largest(), Long.MAX_VALUE));
        return LongStream.iterate(1, power -> power <= Math.min(largest, Long.MAX_VALUE / 10), power -> power * 10)
                .flatMap(power -> LongStream.of(power, 3 * power))
                .filter(n -> problem.sweep().from() <= n && n <= largest)
                .boxed()
                .toList();
    }

    private List<Lecture.PublishedTime> published() {
        return lab.lecture().experiments().times();
    }

    private ExperimentResult.Table table(List<Integer> steps) {
        List<String> headings = new ArrayList<>(List.of("n"));
        steps.forEach(step -> headings.add("Step " + step));
        List<List<Cell>> rows = new ArrayList<>();
        for (long n : sizes()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(HumanUnits.large((double) n))));
            steps.forEach(step -> row.add(cell(step, n)));
            if (String.valueOf(n).startsWith("1")) {
                rows.add(row);
            }
        }
        return new ExperimentResult.Table(
                "At each power of ten. A blank cell was passed over as too quick to time.", headings, rows);
    }

    private Cell cell(int step, long n) {
        ExperimentRuns.Series series = lab.times(step);
        Timing run = series.runs().get(n);
        if (run != null) {
            return Cell.of(run);
        }
        return series.runs().higherKey(n) != null ? Cell.BLANK : Cell.unrun(series, n);
    }

    private ExperimentResult.Table besidePublished() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Lecture.PublishedTime time : published()) {
            Cell here = cell(time.step(), time.n());
            rows.add(List.of(
                    Cell.of("Step " + time.step()),
                    Cell.of(HumanUnits.count(time.n())),
                    Cell.of(HumanUnits.rounded(time.seconds(), 4) + " seconds"),
                    here.equals(Cell.BLANK) ? Cell.missing("passed over") : here));
        }
        return new ExperimentResult.Table(
                "Beside the published times.", List.of("Step", "n", "Published", "Here"), rows);
    }

    private @Nullable String chart(List<Integer> steps) {
        List<Chart.Line> lines = new ArrayList<>();
        for (int step : steps) {
            ExperimentRuns.Series series = lab.times(step);
            List<Point> points = series.runs().entrySet().stream()
                    .filter(run ->
                            run.getValue().answered() && run.getValue().seconds() >= Predictor.MEASURABLE_SECONDS)
                    .map(run ->
                            new Point(run.getKey().doubleValue(), run.getValue().seconds()))
                    .toList();
            List<Point> rings = published().stream()
                    .filter(time -> time.step() == step)
                    .map(time -> new Point((double) time.n(), time.seconds()))
                    .toList();
            lines.add(new Chart.Line(step + " " + lab.problem().step(step).name(), step, Chart.Style.MEASURED, points));
            lines.add(new Chart.Line("", step, Chart.Style.RINGS, rings));
            long beyond = 10 * series.predictor().largestSize();
            if (!points.isEmpty() && !series.hasFailed()) {
                series.predictor()
                        .seconds(beyond)
                        .ifPresent(seconds -> lines.add(new Chart.Line(
                                "",
                                step,
                                Chart.Style.DASHED,
                                List.of(points.get(points.size() - 1), new Point((double) beyond, seconds)))));
            }
        }
        return new Chart(lab.problem().title() + ": time against n", Axis.sizes("n"), Axis.seconds(), lines).svg();
    }

    private Csv data(List<Integer> steps) {
        Csv data =
                new Csv("step", "n", "status", "seconds", "wall seconds", "peak bytes", "answer", "forecast seconds");
        for (int step : steps) {
            ExperimentRuns.Series series = lab.times(step);
            for (long n : sizes()) {
                Timing run = series.runs().get(n);
                Cell cell = cell(step, n);
                if (run != null && run.answered()) {
                    data.row(
                            step,
                            n,
                            cell.status(),
                            run.seconds(),
                            run.wallSeconds(),
                            run.peakBytes(),
                            Timing.typed(run.answer()),
                            null);
                } else if (!cell.measured()) {
                    OptionalDouble forecast = series.predictor().seconds(n);
                    Double seconds = forecast.isPresent() ? forecast.getAsDouble() : null;
                    data.row(step, n, cell.status(), null, null, null, null, seconds);
                }
            }
        }
        return data;
    }
}
