package dev.thrill.submission.marks;

import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Deadline;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules that make one student's mark for one assignment. It reads no database.
 *
 * @param freeDaysBefore what the assignments before it have left of their free late days
 */
record Reckoning(Work work, int freeDaysBefore, Mark mark) {
    /** A student's first upload to reach a step. */
    record Candidate(Long accountId, Integer step, Long id, Instant uploadedAt) {}

    /** All that one mark rests on, but for free late days. The candidates come by rising step. */
    record Work(Deadline deadline, List<Candidate> candidates, MarkOverride.@Nullable Given override) {

        /** Whether the mark with all of their free late days differs from the mark with none. */
        boolean restsOnFreeDays() {
            BigDecimal withAll = earned(deadline.allowance().freeLateDays()).points();
            return override == null && withAll.compareTo(earned(0).points()) != 0;
        }

        private Mark earned(int freeDaysLeft) {
            return candidates.stream()
                    .map(candidate -> worth(candidate, deadline, freeDaysLeft))
                    .reduce(Reckoning::better)
                    .orElseGet(() -> Mark.none(deadline.dueAt()));
        }
    }

    /** One student's assignments, each spending free late days before the next may. */
    static List<Reckoning> inTurn(List<Work> term) {
        List<Reckoning> reckonings = new ArrayList<>();
        int spent = 0;
        for (Work work : term) {
            int left = work.deadline.allowance().freeLateDays() - spent;
            Mark earned = work.earned(left);
            Mark mark = work.override == null ? earned : earned.overridden(work.override);
            reckonings.add(new Reckoning(work, left, mark));
            spent += mark.freeLateDays();
        }
        return reckonings;
    }

    /** What one upload would earn, with the fewest free late days that earn that much. */
    static Mark worth(Candidate candidate, Deadline deadline, int freeDaysLeft) {
        Assignment assignment = deadline.assignment();
        int late = deadline.daysLate(candidate.uploadedAt);
        int free = 0;
        BigDecimal points = BigDecimal.ZERO.setScale(2);
        if (!deadline.isClosedAt(candidate.uploadedAt)) {
            free = Math.min(late, deadline.usableFreeDays(freeDaysLeft));
            points = assignment.pointsFor(candidate.step, late - free);
            while (free > 0
                    && assignment.pointsFor(candidate.step, late - free + 1).compareTo(points) == 0) {
                free--;
            }
        }
        return new Mark(points, candidate.step, candidate.id, candidate.uploadedAt, late, deadline.dueAt(), null, free);
    }

    /** Of two with equal points the higher step counts, unless it is later. */
    private static Mark better(Mark lower, Mark higher) {
        int difference = higher.points().compareTo(lower.points());
        return difference > 0 || (difference == 0 && higher.daysLate() <= lower.daysLate()) ? higher : lower;
    }
}
