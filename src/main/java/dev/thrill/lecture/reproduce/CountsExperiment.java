package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.platform.spreadsheet.Csv;
import dev.thrill.scaling.HumanUnits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The table of operations that each step really executes. */
record CountsExperiment(ExperimentRuns lab, Lecture.Counts declared) implements Experiment {

    @Override
    public String title() {
        return declared.title();
    }

    @Override
    public double weight() {
        return 2;
    }

    @Override
    public List<ExperimentResult> perform(Budget budget) {
        new SizeSchedule(declared.steps(), declared.sizes(), lab::counts).within(budget, 0, lab::count);
        Csv data = new Csv("step", "n", "status", "operations", "growth", "published");
        List<String> headings = new ArrayList<>(List.of("n"));
        declared.steps().forEach(step -> headings.add("Step " + step));
        List<List<Cell>> rows = new ArrayList<>();
        for (int place = 0; place < declared.sizes().size(); place++) {
            List<Cell> row = new ArrayList<>(
                    List.of(Cell.of(HumanUnits.count(declared.sizes().get(place)))));
            for (int step : declared.steps()) {
                row.add(cell(step, place, data));
            }
            rows.add(row);
        }
        String about =
                "The " + Objects.requireNonNull(lab.lecture().operations()).name()
                        + " that each reference executed, counted as it ran. Below each count is its growth over the row above.";
        return List.of(new ExperimentResult(
                lab.problem().name() + "-operations",
                title(),
                about,
                null,
                List.of(new ExperimentResult.Table("", headings, rows)),
                data));
    }

    private Cell cell(int step, int place, Csv data) {
        long n = declared.sizes().get(place);
        Long operations = operations(step, place);
        Long before = place == 0 ? null : operations(step, place - 1);
        Double growth = operations == null || before == null || before == 0 ? null : (double) operations / before;
        List<String> figures = declared.published().get(step);
        String published = figures == null ? null : figures.get(place);
        Timing run = lab.counts(step).runs().get(n);
        Cell cell;
        if (operations != null) {
            cell = Cell.of(HumanUnits.count(operations))
                    .noting(growth == null ? "" : String.format(Locale.ROOT, "×%.1f", growth));
        } else {
            cell = run == null ? Cell.unrun(lab.counts(step), n) : Cell.of(run);
        }
        data.row(step, n, cell.status(), operations, growth, published);
        return published == null
                ? cell
                : cell.noting((cell.note().isEmpty() ? "" : cell.note() + " · ") + "published " + published);
    }

    private @Nullable Long operations(int step, int place) {
        Timing run = lab.counts(step).runs().get(declared.sizes().get(place));
        return run == null ? null : run.operations();
    }
}
