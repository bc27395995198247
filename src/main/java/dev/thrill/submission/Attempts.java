package dev.thrill.submission;

import dev.thrill.account.Account;
import dev.thrill.course.Assignment;
import dev.thrill.course.Member;
import dev.thrill.grading.Verdict;
import dev.thrill.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Counts attempts at an assignment. A rejected file and a fault of the judge are not attempts. */
@ApplicationScoped
public class Attempts {
    public int used(Assignment assignment, Account account) {
        return (int) Submission.count(
                "account.id = ?1 and course.id = ?2 and problem = ?3 and uploadedAt >= ?4 and (verdict is null or verdict not in ?5)",
                account.id,
                assignment.course.id,
                assignment.problem,
                assignment.opensAt,
                List.of(Verdict.REJECTED, Verdict.JUDGE_ERROR));
    }

    /** Refuses a student who has none left. Staff have no limit. */
    void check(Assignment assignment, Account account) {
        Integer limit = assignment.maxAttempts;
        if (limit != null
                && used(assignment, account) >= limit
                && !account.admin
                && Member.of(assignment.course, account)
                        .filter(member -> member.role.isStaff())
                        .isEmpty()) {
            throw Refusal.conflict(
                    "You have no attempts left: this assignment allows " + limit + ". Your best one counts.");
        }
    }
}
