package dev.thrill.course.people;

import dev.thrill.account.Account;
import dev.thrill.account.ClaimLinks;
import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.course.StaffLog;
import dev.thrill.platform.web.Refusal;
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
        Member member = visit.memberNamed(username);
        Account account = member.account;
        if (!visitor.isAdmin() && !outranks(account)) {
            throw Refusal.forbidden(
                    "Only the admin can issue a link for this person: they are staff whom you do not manage, or your classmate in another course.");
        }
        if (!visitor.isAdmin() && isOnlyListedHere(member)) {
            throw Refusal.forbidden("This person was in another course first, and has submitted nothing in this one."
                    + " That course's staff or the admin can issue their link.");
        }
        log.record(account, "issued a password link", "");
        return claimLinks.issue(account);
    }

    /** A lecturer can add any username unasked, so that alone must not be a way into another course's accounts. */
    private boolean isOnlyListedHere(Member member) {
        return Member.count("""
                        from Member other where other.account.id = ?1 and other.id < ?2
                        and not exists (from Member mine
                            where mine.course = other.course and mine.account.id = ?3 and mine.role <> STUDENT)
                        and not exists (from Submission s where s.account.id = ?1 and s.course.id = ?4)""", member.account.id, member.id, visitor.id(), member.course.id) > 0;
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
