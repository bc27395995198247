package dev.thrill.course;

import dev.thrill.account.Account;
import dev.thrill.account.ClaimLinks;
import dev.thrill.account.Visitor;
import dev.thrill.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.stream.Collectors;

/** Lets staff issue a link that sets a member's password, unless they could use it to gain a power that they lack. */
@ApplicationScoped
class ResetLinks {
    private final CourseVisit visit;
    private final Visitor visitor;
    private final ClaimLinks claimLinks;
    private final StaffLog log;

    ResetLinks(CourseVisit visit, Visitor visitor, ClaimLinks claimLinks, StaffLog log) {
        this.visit = visit;
        this.visitor = visitor;
        this.claimLinks = claimLinks;
        this.log = log;
    }

    @Transactional
    String issue(String username) {
        Account account = visit.memberNamed(username).account;
        if (!visitor.isAdmin() && !outranks(account)) {
            throw Refusal.forbidden(
                    "Only the admin can issue a link for this person: they are staff whom you do not manage, or your classmate in another course.");
        }
        log.record(account, "issued a password link", "");
        return claimLinks.issue(account);
    }

    private boolean outranks(Account other) {
        Map<Long, Role> mine = Member.coursesOf(visitor.account()).stream()
                .collect(Collectors.toMap(member -> member.course.id, member -> member.role));
        return !other.admin
                && Member.coursesOf(other).stream().allMatch(theirs -> {
                    Role role = mine.get(theirs.course.id);
                    return switch (theirs.role) {
                        case STUDENT -> role != Role.STUDENT;
                        case TUTOR -> role == Role.LECTURER;
                        case LECTURER -> role == Role.LECTURER && !other.isClaimed();
                    };
                });
    }
}
