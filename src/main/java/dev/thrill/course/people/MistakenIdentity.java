package dev.thrill.course.people;

import dev.thrill.account.Account;
import dev.thrill.account.Accounts;
import dev.thrill.account.IdentityMatch;
import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import java.util.List;
import java.util.Optional;

/** Finds when a username may be someone else's than a lecturer means, since anyone with a join code can take a free one. */
final class MistakenIdentity {
    private MistakenIdentity() {}

    /**
     * Says whose the account is, if the lecturer must confirm that first.
     *
     * @param adding whether the lecturer means to add someone new, and so may not know of a member with this username
     */
    static Optional<String> doubt(Course course, Account account, People.MemberChange change, boolean adding) {
        IdentityMatch likeness =
                IdentityMatch.of(account, Accounts.checkedName(change.name()), Accounts.checkedEmail(change.email()));
        Optional<Role> held = Member.of(course, account).map(member -> member.role);
        Role wanted = change.role() == null ? held.orElse(Role.STUDENT) : Role.parse(change.role());
        boolean doubtful;
        if (held.isEmpty()) {
            doubtful = wanted.isStaff() ? likeness != IdentityMatch.SAME : likeness.isDoubtful();
        } else if (adding) {
            doubtful = wanted == held.get() ? likeness.isDoubtful() : likeness != IdentityMatch.SAME;
        } else {
            doubtful = wanted.compareTo(held.get()) > 0 && likeness.isDoubtful();
        }
        if (!doubtful) {
            return Optional.empty();
        }
        String place = held.map(role -> "a " + role.id() + " in this course").orElseGet(() -> placeElsewhere(account));
        return Optional.of("The username " + account.username + " already belongs to " + account.holder() + ", who is "
                + place + ".");
    }

    private static String placeElsewhere(Account account) {
        if (account.admin) {
            return "this server's admin";
        }
        List<Member> places = Member.coursesOf(account);
        if (places.isEmpty()) {
            return "in no course";
        }
        return (places.stream().anyMatch(member -> member.role.isStaff()) ? "staff" : "a student")
                + " in another course";
    }
}
