package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.platform.spreadsheet.Csv;
import dev.thrill.scaling.HumanUnits;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One step on one large input, for its time and its memory. */
record LargeRunExperiment(ExperimentRuns lab, Lecture.LargeRun declared) implements Experiment {

    @Override
    public String title() {
        return "Step " + declared.step() + " at "
                + lab.problem().ordinaryInput(declared.n()).sizes();
    }

    @Override
    public double weight() {
        return 8;
    }

    @Override
    public List<ExperimentResult> perform(Budget budget) {
        ExperimentRuns.Series series = lab.times(declared.step());
        boolean affordable = budget.affords(series.predictor().cautiousSeconds(declared.n()));
        Timing run = affordable ? lab.time(declared.step(), declared.n(), Map.of(), budget) : null;
        Cell time = run == null ? Cell.unrun(series, declared.n()) : Cell.of(run);
        Csv data = new Csv("step", "n", "status", "seconds", "peak bytes", "answer");
        List<Cell> row;
        if (run != null && run.answered()) {
            Long peak = run.peakBytes();
            Cell memory = peak == null
                    ? Cell.missing("this system does not tell")
                    : Cell.of(String.format(Locale.ROOT, "%,.1f MiB", peak / 1048576.0))
                            .noting("runtime included");
            row = List.of(Cell.of(HumanUnits.count(declared.n())), time, memory, Cell.of(run.shownAnswer()));
            data.row(declared.step(), declared.n(), time.status(), run.seconds(), peak, Timing.typed(run.answer()));
        } else {
            row = List.of(Cell.of(HumanUnits.count(declared.n())), time, Cell.BLANK, Cell.BLANK);
            data.row(declared.step(), declared.n(), time.status(), null, null, null);
        }
        ExperimentResult.Table table =
                new ExperimentResult.Table("", List.of("n", "Time", "Peak memory", "Answer"), List.of(row));
        String about = Objects.requireNonNullElse(declared.published(), "One run, on generated input.");
        return List.of(
                new ExperimentResult(lab.problem().name() + "-large-run", title(), about, null, List.of(table), data));
    }
}
