package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Timing;
import dev.thrill.platform.spreadsheet.Csv;
import dev.thrill.problem.Step;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Each step's claimed growth beside the growth of its times and of its counts, as log-log slopes over the same sizes. */
final class GrowthTable {
    /** Shorter runs are bent by the just-in-time compiler. */
    private static final double SHORTEST_SECONDS = 0.2;

    private static final int WIDEST_SPAN = 30;

    private GrowthTable() {}

    static ExperimentResult of(ExperimentRuns lab) {
        boolean counted = lab.lecture().experiments().counts() != null;
        Csv data = new Csv("step", "claim", "measure", "from n", "to n", "claimed slope", "measured slope");
        List<String> headings = new ArrayList<>(List.of("Step", "Claim", "Claimed slope", "Slope of time"));
        if (counted) {
            headings.addAll(List.of("Claimed slope", "Slope of operations"));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Step step : lab.problem().steps()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(step.number() + " " + step.name()), Cell.of(step.time())));
            row.addAll(slopes(
                    step,
                    "time",
                    lab.times(step.number()),
                    run -> run.seconds() < SHORTEST_SECONDS ? 0 : run.seconds(),
                    data));
            if (counted) {
                row.addAll(slopes(
                        step,
                        "operations",
                        lab.counts(step.number()),
                        run -> Objects.requireNonNullElse(run.operations(), 0L),
                        data));
            }
            rows.add(row);
        }
        String about =
                "A slope of 2 means that ten times the size costs a hundred times as much. Logarithms bend a slope, so each claim is worked out over the sizes that were measured.";
        return new ExperimentResult(
                lab.problem().name() + "-growth",
                "Claimed against measured growth",
                about,
                null,
                List.of(new ExperimentResult.Table("", headings, rows)),
                data);
    }

    /** The claimed and the measured slope, over the largest sizes that have a cost. */
    private static List<Cell> slopes(
            Step step, String measure, ExperimentRuns.Series series, ToDoubleFunction<Timing> cost, Csv data) {
        List<Map.Entry<Long, Timing>> runs = series.runs().entrySet().stream()
                .filter(run -> run.getValue().answered() && cost.applyAsDouble(run.getValue()) > 0)
                .toList();
        if (runs.size() < 2) {
            return List.of(Cell.BLANK, series.runs().isEmpty() ? Cell.BLANK : Cell.missing("too few runs"));
        }
        Map.Entry<Long, Timing> last = runs.get(runs.size() - 1);
        Map.Entry<Long, Timing> first = runs.subList(0, runs.size() - 1).stream()
                .filter(run -> last.getKey() / run.getKey() <= WIDEST_SPAN)
                .findFirst()
                .orElse(runs.get(runs.size() - 2));
        double claimed = Predictor.slope(step.growth(), first.getKey(), last.getKey());
        double measured = Math.log(cost.applyAsDouble(last.getValue()) / cost.applyAsDouble(first.getValue()))
                / Math.log((double) last.getKey() / first.getKey());
        data.row(step.number(), step.time(), measure, first.getKey(), last.getKey(), claimed, measured);
        return List.of(
                slope(claimed),
                slope(measured).noting(HumanUnits.large(first.getKey()) + " to " + HumanUnits.large(last.getKey())));
    }

    private static Cell slope(double slope) {
        return Cell.of(String.format(Locale.ROOT, "%.2f", slope));
    }
}
