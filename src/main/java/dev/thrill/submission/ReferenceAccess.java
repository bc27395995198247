package dev.thrill.submission;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.CourseProblem;
import dev.thrill.course.ReferencePolicy;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.ReferenceOpening;
import jakarta.enterprise.context.ApplicationScoped;

/** Applies a course's choice of when students may read the references. */
@ApplicationScoped
public class ReferenceAccess {
    public boolean mayRead(Course course, Account account, boolean staff, String problem, int step) {
        return step <= highestReadable(course, account, staff, problem);
    }

    /** The highest step whose reference may be read, with all below it; -1 for none. */
    public int highestReadable(Course course, Account account, boolean staff, String problem) {
        if (staff) {
            return Integer.MAX_VALUE;
        }
        return switch (CourseProblem.of(course, problem)
                .map(row -> row.referencePolicy)
                .orElse(ReferencePolicy.NEVER)) {
            case NEVER -> -1;
            case AFTER_STEP ->
                Standing.of(course, account).stream()
                        .filter(standing -> standing.problem.equals(problem))
                        .mapToInt(standing -> standing.step)
                        .findFirst()
                        .orElse(-1);
            case AFTER_DEADLINE, AFTER_LAST_DEADLINE ->
                Assignment.of(course, problem)
                                .filter(assignment ->
                                        ReferenceOpening.of(assignment).hasPassedFor(account))
                                .isPresent()
                        ? Integer.MAX_VALUE
                        : -1;
        };
    }
}
