package dev.thrill.submission.student;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.submission.Submission;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.Optional;

/** Looks back over one person's attempts at a problem. */
final class History {
    private static final String THEIRS = "account.id = ?1 and course.id = ?2 and problem = ?3";

    private History() {}

    /** Newest first. */
    static PanacheQuery<Submission> of(Course course, String problem, Account account) {
        return Submission.find(THEIRS + " order by id desc", account.id, course.id, problem);
    }

    /** Which of its author's attempts this is, from 1. */
    static long numberOf(Submission attempt) {
        return Submission.count(
                THEIRS + " and id <= ?4", attempt.account.id, attempt.course.id, attempt.problem, attempt.id);
    }

    /** The latest of the earlier attempts that stand highest. */
    static Optional<Submission> bestBefore(Submission attempt) {
        return Submission.find(
                        THEIRS + " and id < ?4 and step is not null order by step desc, id desc",
                        attempt.account.id,
                        attempt.course.id,
                        attempt.problem,
                        attempt.id)
                .firstResultOptional();
    }
}
