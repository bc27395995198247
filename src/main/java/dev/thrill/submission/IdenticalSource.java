package dev.thrill.submission;

import dev.thrill.course.assignment.Assignment;
import dev.thrill.grading.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a person has already sent with the same source, for the same version of the problem. It is not graded again,
 * so there is no lottery on timing. A fault of the judge is not a result, and is left out.
 */
record IdenticalSource(Submission sent, List<Submission> earlier) {
    static IdenticalSource of(Submission sent) {
        return new IdenticalSource(
                sent,
                Submission.list(
                        "account.id = ?1 and course.id = ?2 and problem = ?3 and problemVersion = ?4 and sourceHash = ?5"
                                + " and (verdict is null or verdict <> ?6) order by id",
                        sent.account.id,
                        sent.course.id,
                        sent.problem,
                        sent.problemVersion,
                        sent.sourceHash,
                        Verdict.JUDGE_ERROR));
    }

    /** An earlier submission that does all that the new one would. One from before the assignment earns no marks. */
    Optional<Submission> standIn(@Nullable Assignment assignment) {
        Instant since =
                assignment == null || sent.uploadedAt.isBefore(assignment.opensAt) ? Instant.MIN : assignment.opensAt;
        return earlier.stream()
                .filter(other -> !other.uploadedAt.isBefore(since))
                .findFirst();
    }

    /** An earlier submission whose result a new one can take over. */
    Optional<Submission> graded() {
        return earlier.stream().filter(other -> other.status == Status.DONE).findFirst();
    }
}
