package dev.thrill.submission.review;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.thrill.platform.web.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Students against the steps of one problem.
 *
 * @param levels the whole group, counted: first those with nothing accepted, then each step
 * @param notStarted how many have had nothing graded
 */
public record Grid(
        List<Level> levels, long notStarted, @JsonUnwrapped Page<Row> students) {
    /** Graded submissions in a row that got no higher, after which a student counts as stuck. */
    static final int STUCK_AFTER = 3;

    /** How many stand on a step, or on none, and how many of them are stuck there. */
    public record Level(@Nullable Integer step, String name, long students, long stuck) {}

    /**
     * One student.
     *
     * @param step their highest
     * @param sinceProgress graded submissions since they first reached it
     * @param cells one for each level
     */
    public record Row(
            @JsonUnwrapped Author student,
            @Nullable String group,
            @Nullable Integer step,
            long sinceProgress,
            boolean stuck,
            List<Cell> cells) {

        boolean started() {
            return cells.stream().anyMatch(cell -> cell.submissions > 0);
        }
    }

    /** A student's submissions on one step, or on none, and the id of the latest. */
    public record Cell(
            @Nullable Integer step,
            long submissions,
            @Nullable Long latest,
            @JsonIgnore boolean highest) {}
}
