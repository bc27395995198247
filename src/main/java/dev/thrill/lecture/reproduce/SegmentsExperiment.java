package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.platform.spreadsheet.Csv;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Time against the size of a segment, beside the step that has no segments. */
record SegmentsExperiment(ExperimentRuns lab, Lecture.Setting declared) implements Experiment {

    @Override
    public String title() {
        return "Time against segment size";
    }

    @Override
    public double weight() {
        return 2;
    }

    @Override
    public List<ExperimentResult> perform(Budget budget) {
        List<Long> sizes = declared.values().stream().sorted().distinct().toList();
        SettingComparison runs = SettingComparison.make(lab, declared, "segment", sizes, budget);
        Csv data = new Csv("step", "n", "segment", "status", "seconds", "peak bytes");
        List<List<Cell>> rows = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        for (long size : sizes) {
            Timing run = runs.byValue().get(size);
            rows.add(row(HumanUnits.count(size), run));
            Double seconds = SettingComparison.seconds(run);
            addRun(data, declared.step(), runs.n(), size, run);
            if (seconds != null) {
                points.add(new Point((double) size, seconds));
            }
        }
        Timing beside = runs.beside();
        Double level = SettingComparison.seconds(beside);
        rows.add(row("None: step " + declared.beside(), beside));
        addRun(data, declared.beside(), runs.n(), null, beside);
        List<Chart.Line> lines = List.of(
                new Chart.Line("Step " + declared.step(), declared.step(), Chart.Style.MEASURED, points),
                Chart.Line.level("Step " + declared.beside(), declared.beside(), sizes, level));
        String chart = runs.chart(title(), Axis.powersOfTwo("segment size", sizes), Axis.fromZero("seconds"), lines);
        ExperimentResult.Table table = new ExperimentResult.Table("", List.of("Segment", "Time", "Peak memory"), rows);
        return List.of(new ExperimentResult(
                lab.problem().name() + "-segments", title(), runs.about(), chart, List.of(table), data));
    }

    private static void addRun(Csv data, int step, long n, @Nullable Long segment, @Nullable Timing run) {
        Long peak = run == null ? null : run.peakBytes();
        data.row(step, n, segment, SettingComparison.cell(run).status(), SettingComparison.seconds(run), peak);
    }

    private static List<Cell> row(String heading, @Nullable Timing run) {
        Long peak = run == null ? null : run.peakBytes();
        return List.of(
                Cell.of(heading),
                SettingComparison.cell(run),
                peak == null ? Cell.BLANK : Cell.of(HumanUnits.bytes(peak)));
    }
}
