package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.ProgramTimer;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.platform.spreadsheet.Csv;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Speed-up over one thread against the number of threads, beside the ideal and the sequential step. */
record ThreadsExperiment(ExperimentRuns lab, Lecture.Setting declared) implements Experiment {
    private static final int NO_STEP = -1;

    @Override
    public String title() {
        return "Speed-up against threads";
    }

    @Override
    public double weight() {
        return 1.5;
    }

    @Override
    public List<ExperimentResult> perform(Budget budget) {
        List<Long> counts = threadCounts();
        SettingComparison runs = SettingComparison.make(lab, declared, "threads", counts, budget);
        Timing single = runs.byValue().get(1L);
        Csv data = new Csv("step", "n", "threads", "status", "seconds", "speed-up", "ideal speed-up");
        List<List<Cell>> rows = new ArrayList<>();
        List<Point> measured = new ArrayList<>();
        List<Point> ideal = new ArrayList<>();
        for (long threads : counts) {
            Timing run = runs.byValue().get(threads);
            Double speedUp = speedUp(single, run);
            long best = Math.min(threads, ProgramTimer.CORES);
            rows.add(List.of(
                    Cell.of(HumanUnits.count(threads)), SettingComparison.cell(run), times(speedUp), times((double)
                            best)));
            data.row(
                    declared.step(),
                    runs.n(),
                    threads,
                    SettingComparison.cell(run).status(),
                    SettingComparison.seconds(run),
                    speedUp,
                    best);
            ideal.add(new Point((double) threads, (double) best));
            if (speedUp != null) {
                measured.add(new Point((double) threads, speedUp));
            }
        }
        Double sequential = speedUp(single, runs.beside());
        rows.add(List.of(
                Cell.of("None: step " + declared.beside()),
                SettingComparison.cell(runs.beside()),
                times(sequential),
                Cell.BLANK));
        data.row(
                declared.beside(),
                runs.n(),
                null,
                SettingComparison.cell(runs.beside()).status(),
                SettingComparison.seconds(runs.beside()),
                sequential,
                null);
        List<Chart.Line> lines = List.of(
                new Chart.Line(
                        "Ideal on " + ProgramTimer.CORES + (ProgramTimer.CORES == 1 ? " core" : " cores"),
                        NO_STEP,
                        Chart.Style.DASHED,
                        ideal),
                new Chart.Line("Step " + declared.step(), declared.step(), Chart.Style.MEASURED, measured),
                Chart.Line.level("Step " + declared.beside(), declared.beside(), counts, sequential));
        String chart =
                runs.chart(title(), Axis.listed("threads", counts), Axis.fromZero("speed-up over one thread"), lines);
        ExperimentResult.Table table =
                new ExperimentResult.Table("", List.of("Threads", "Time", "Speed-up", "Ideal"), rows);
        return List.of(new ExperimentResult(
                lab.problem().name() + "-threads", title(), runs.about(), chart, List.of(table), data));
    }

    /** Unless the set lists them: doubling up to twice the cores, where more threads should gain nothing. */
    private List<Long> threadCounts() {
        Stream<Long> usual = LongStream.concat(
                        LongStream.iterate(1, threads -> threads <= 2L * ProgramTimer.CORES, threads -> 2 * threads),
                        LongStream.of(ProgramTimer.CORES))
                .boxed();
        return Stream.concat(Stream.of(1L), declared.values().isEmpty() ? usual : declared.values().stream())
                .sorted()
                .distinct()
                .toList();
    }

    private static @Nullable Double speedUp(@Nullable Timing single, @Nullable Timing run) {
        Double slow = SettingComparison.seconds(single);
        Double quick = SettingComparison.seconds(run);
        return slow == null || quick == null ? null : slow / quick;
    }

    private static Cell times(@Nullable Double ratio) {
        return ratio == null ? Cell.BLANK : Cell.of(String.format(Locale.ROOT, "%.2f×", ratio));
    }
}
