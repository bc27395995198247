package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.lecture.timing.TypedAmounts;
import dev.thrill.scaling.HumanUnits;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One step timed with each value of a system property, and another step beside it, all at one size.
 *
 * @param byValue the quickest run with each value that was reached
 */
record SettingComparison(
        Lecture.Setting declared,
        long n,
        NavigableMap<Long, Timing> byValue,
        @Nullable Timing beside,
        int rounds) {
    private static final int MOST_ROUNDS = 3;

    /** A poor setting can be several times slower than the default, by which the size is chosen. */
    private static final int SLACK = 3;

    /** At the declared size, or at a smaller one if a round would not fit. Rounds take turns, so that drift hits all alike. */
    static SettingComparison make(
            ExperimentRuns lab, Lecture.Setting declared, String property, List<Long> values, Budget budget) {
        double each = budget.secondsLeft() / (values.size() + 1);
        long fitting = Math.min(
                lab.times(declared.step()).predictor().sizeFor(each / SLACK, declared.n()),
                lab.times(declared.beside()).predictor().sizeFor(each, declared.n()));
        long n = fitting == declared.n()
                ? fitting
                : Math.max(lab.problem().sweep().from(), TypedAmounts.round((double) fitting, 1));
        NavigableMap<Long, Timing> byValue = new TreeMap<>();
        Timing beside = null;
        int rounds = 0;
        for (double last = 0; rounds < MOST_ROUNDS && budget.affords(last); rounds++) {
            double before = budget.secondsLeft();
            Timing run = lab.time(declared.beside(), n, Map.of(), budget);
            beside = beside == null ? run : ExperimentRuns.quicker(beside, run);
            for (long value : values) {
                if (budget.affords(0)) {
                    byValue.merge(
                            value,
                            lab.time(declared.step(), n, Map.of(property, String.valueOf(value)), budget),
                            ExperimentRuns::quicker);
                }
            }
            last = before - budget.secondsLeft();
        }
        return new SettingComparison(declared, n, byValue, beside, rounds);
    }

    static Cell cell(@Nullable Timing run) {
        return run == null ? Cell.missing(Cell.NOT_REACHED) : Cell.of(run);
    }

    static @Nullable Double seconds(@Nullable Timing run) {
        return run == null || !run.answered() ? null : run.seconds();
    }

    /** How it was measured, and what was published. */
    String about() {
        String lowered =
                n < declared.n() ? ", lowered from " + HumanUnits.count(declared.n()) + " to fit the budget" : "";
        String repeats = rounds > 1 ? ", the quickest of " + rounds + " runs each" : "";
        return "Step " + declared.step() + " at n = " + HumanUnits.count(n) + lowered + repeats + "."
                + (declared.published() == null ? "" : " " + declared.published());
    }

    @Nullable
    String chart(String title, Axis across, Axis up, List<Chart.Line> lines) {
        return new Chart(title + " at n = " + HumanUnits.count(n), across, up, lines).svg();
    }
}
