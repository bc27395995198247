package dev.thrill.course.roster;

import dev.thrill.account.Account;
import dev.thrill.account.IdentityMatch;
import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.course.roster.RosterOutcome.Change;
import dev.thrill.course.roster.RosterOutcome.Entry;
import dev.thrill.platform.database.Queries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a class list against the course, in a fixed number of queries. A cell that is empty never clears a detail. */
final class RosterPlan {
    static final String NAME = "name";
    static final String EMAIL = "email";
    static final String STUDENT_NUMBER = "student number";
    static final String GROUP = "group";

    private final Roster roster;
    private final Map<String, Account> accounts;
    private final Map<String, Member> members;
    private final Set<Long> inOtherCourses;
    private final List<String> notes = new ArrayList<>();

    RosterPlan(Course course, Roster roster) {
        this.roster = roster;
        List<String> usernames =
                roster.students().stream().map(RosterStudent::username).toList();
        accounts = Account.<Account>list("username in ?1", usernames).stream()
                .collect(Collectors.toMap(account -> account.username, account -> account));
        members = Member.<Member>list(
                        "from Member m join fetch m.account left join fetch m.groups where m.course.id = ?1", course.id)
                .stream()
                .collect(Collectors.toMap(member -> member.account.username, member -> member));
        inOtherCourses = Set.copyOf(Queries.hql(
                        Long.class,
                        "select account.id from Member where course.id <> ?1 and account.username in ?2",
                        course.id,
                        usernames)
                .list());
    }

    RosterOutcome outcome() {
        List<Entry> entries = roster.students().stream().map(this::entry).toList();
        Set<String> listed =
                roster.students().stream().map(RosterStudent::username).collect(Collectors.toSet());
        long notListed = members.values().stream()
                .filter(member -> member.role == Role.STUDENT && !listed.contains(member.account.username))
                .count();
        List<String> allNotes = Stream.concat(roster.notes().stream(), RosterReader.few(notes).stream())
                .toList();
        return new RosterOutcome(entries, roster.problems(), allNotes, roster.columns(), (int) notListed, false);
    }

    private Entry entry(RosterStudent student) {
        Account account = accounts.get(student.username());
        Member member = members.get(student.username());
        if (account == null) {
            return new Entry(student, Change.NEW, List.of(), null);
        }
        if (account.admin || (member != null && member.role.isStaff())) {
            notes.add(student.username() + " is on the staff, and is left as they are.");
            return new Entry(student, Change.UNCHANGED, List.of(), null);
        }
        List<String> fields = accountFields(student, account);
        String warning = null;
        if (mayBeAnothers(student, account, member != null)) {
            warning = "The username " + account.username + " already belongs to " + account.holder()
                    + ". Check that it is the same person.";
            notes.add(warning);
        }
        if (member == null) {
            return new Entry(student, Change.ENROLLED, fields, warning);
        }
        if (differs(student.studentNumber(), member.studentNumber)) {
            fields.add(STUDENT_NUMBER);
        }
        if (!student.groups().isEmpty() && !student.groups().equals(member.groupNames())) {
            fields.add(GROUP);
        }
        return new Entry(student, fields.isEmpty() ? Change.UNCHANGED : Change.UPDATED, fields, warning);
    }

    /** A member may have taken the username by join code. One that only this course has listed is just being corrected. */
    private boolean mayBeAnothers(RosterStudent student, Account account, boolean enrolled) {
        IdentityMatch likeness = IdentityMatch.of(account, listedName(student), student.email());
        return enrolled
                ? likeness.isDoubtful() && (account.isClaimed() || inOtherCourses.contains(account.id))
                : likeness != IdentityMatch.SAME;
    }

    /** An account that another course also relies on only has its blanks filled in. */
    private List<String> accountFields(RosterStudent student, Account account) {
        boolean shared = inOtherCourses.contains(account.id);
        List<String> fields = new ArrayList<>();
        if (differs(listedName(student), account.name) && (!shared || account.name.isEmpty())) {
            fields.add(NAME);
        }
        if (differs(student.email(), account.email) && (!shared || account.email.isEmpty())) {
            fields.add(EMAIL);
        }
        return fields;
    }

    /** A row without a name is given its username for one. */
    private static @Nullable String listedName(RosterStudent student) {
        return student.name().equals(student.username()) ? null : student.name();
    }

    private static boolean differs(@Nullable String listed, @Nullable String stored) {
        return listed != null && !listed.equals(stored);
    }
}
