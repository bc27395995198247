package dev.thrill.course.assignment;

import dev.thrill.account.Account;
import dev.thrill.course.CourseProblem;
import dev.thrill.course.ReferencePolicy;
import java.time.Instant;
import java.util.Optional;

/** When a deadline opens an assignment's references: only once a copy of one would earn nothing. */
public record ReferenceOpening(Assignment assignment, CourseProblem offered) {

    public static ReferenceOpening of(Assignment assignment) {
        return new ReferenceOpening(
                assignment,
                CourseProblem.of(assignment.course, assignment.problem).orElseGet(CourseProblem::new));
    }

    public boolean hasPassedFor(Account student) {
        return hasPassed(timeFor(student));
    }

    /** For a student without an extension. Empty when no deadline opens them. */
    Optional<Instant> time() {
        return timeIfDue(assignment.dueAt);
    }

    Optional<Instant> timeFor(Account student) {
        return timeIfDue(assignment.dueFor(student));
    }

    /** Whether students without an extension can read them, or once could. */
    boolean wereShown() {
        return assignment.referencesShown || (offered.open && hasPassed(time()));
    }

    /** Notes who can read them. Call it before a change that may hide them again, since what was read stays known. */
    void remember() {
        if (!offered.open || !hasPassed(time())) {
            return;
        }
        assignment.referencesShown = true;
        boolean toAll = offered.referencePolicy == ReferencePolicy.AFTER_LAST_DEADLINE;
        for (Extension extension : Extension.<Extension>list("assignment.id", assignment.id)) {
            extension.referencesShown |= toAll || hasPassed(timeIfDue(assignment.dueWith(extension.dueAt)));
        }
    }

    private Optional<Instant> timeIfDue(Instant dueAt) {
        return switch (offered.referencePolicy) {
            case NEVER, AFTER_STEP -> Optional.empty();
            case AFTER_DEADLINE -> assignment.earnsUntil(dueAt);
            case AFTER_LAST_DEADLINE -> assignment.earnsUntil(lastDueTime());
        };
    }

    /** An extension outlives its holder's place in the course, and then holds nobody up. */
    private Instant lastDueTime() {
        return assignment.dueWith(Extension.<Extension>find("""
                        from Extension e where e.assignment.id = ?1 and exists (
                            from Member m where m.course.id = ?2 and m.account = e.account and m.role = STUDENT)
                        order by e.dueAt desc""", assignment.id, assignment.course.id)
                .firstResultOptional()
                .map(last -> last.dueAt)
                .orElse(null));
    }

    private static boolean hasPassed(Optional<Instant> time) {
        return time.filter(Instant.now()::isAfter).isPresent();
    }
}
