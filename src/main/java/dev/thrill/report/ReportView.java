package dev.thrill.report;

import dev.thrill.grading.Report;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.scaling.Forecast;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report made ready for the {@code report} tag.
 *
 * @param step the step reached; null unless placed on a step that the ladder still has
 * @param farthest the forecast for the largest size, which is the problem's showcase
 */
public record ReportView(
        Report report, @Nullable Step step, @Nullable Forecast farthest, List<Figure> figures) {

    public static ReportView of(Report report, Problem problem) {
        return of(report, problem.steps());
    }

    public static ReportView of(Report report, List<Step> ladder) {
        Step reached = ladder.stream()
                .filter(step -> Integer.valueOf(step.number()).equals(report.step()))
                .findFirst()
                .orElse(null);
        Forecast farthest = report.forecasts().stream()
                .max(Comparator.comparingLong(Forecast::n))
                .orElse(null);
        return new ReportView(report, reached, farthest, Figures.of(report));
    }

    /** Whether the evidence leaves more than one step open. */
    public boolean uncertain() {
        List<Integer> range = report.stepRange();
        return range != null && !range.get(0).equals(range.get(1));
    }
}
