package dev.thrill.course.assignment;

import dev.thrill.course.CourseTimes;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An assignment as a lecturer writes it. A time without an offset is on the course's clock.
 *
 * @param title the problem's, when absent
 * @param opensAt now, when absent from a new assignment; else unchanged
 * @param points what each step is worth, from step 0
 */
public record AssignmentTerms(
        @Nullable String title,
        @Nullable String opensAt,
        @Nullable String dueAt,
        @Nullable List<@Nullable BigDecimal> points,
        @Nullable Integer latePenaltyPercent,
        @Nullable Integer maxAttempts) {

    static final int MOST_ATTEMPTS = 10_000;

    /** Checks every term and writes it into the assignment. */
    void applyTo(Assignment assignment, Problem problem, ZoneId zone) {
        assignment.title = title == null || title.isBlank() ? problem.title() : Text.line("The title", title, 200);
        if (opensAt != null && !opensAt.isBlank()) {
            assignment.opensAt = CourseTimes.parse("The opening time", opensAt, zone);
        }
        assignment.dueAt = CourseTimes.parse("The due time", dueAt, zone);
        if (!assignment.dueAt.isAfter(assignment.opensAt)) {
            throw Refusal.badRequest("The due time must be after the opening time.");
        }
        assignment.points = checkedPoints(problem);
        assignment.latePenaltyPercent =
                Text.number("The late penalty", Objects.requireNonNullElse(latePenaltyPercent, 0), 0, 100);
        assignment.maxAttempts =
                maxAttempts == null ? null : Text.number("The number of attempts", maxAttempts, 1, MOST_ATTEMPTS);
    }

    private List<BigDecimal> checkedPoints(Problem problem) {
        if (points == null || points.size() != problem.steps().size()) {
            throw Refusal.badRequest("Give points for each of the "
                    + problem.steps().size() + " steps, from step 0 to step " + problem.topStep() + ".");
        }
        List<BigDecimal> checked = points.stream().map(Points::check).toList();
        for (int step = 1; step < checked.size(); step++) {
            if (checked.get(step).compareTo(checked.get(step - 1)) < 0) {
                throw Refusal.badRequest("Step " + step + " is worth less than step " + (step - 1)
                        + ". Give the total for reaching each step, not what it adds.");
            }
        }
        return checked;
    }
}
