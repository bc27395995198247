package dev.thrill.course.people;

import dev.thrill.account.Account;
import dev.thrill.account.Accounts;
import dev.thrill.course.BoardsChanged;
import dev.thrill.course.Course;
import dev.thrill.course.Group;
import dev.thrill.course.Member;
import dev.thrill.course.MemberAdded;
import dev.thrill.course.Role;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts people into courses and groups, and takes them out. */
@ApplicationScoped
@Transactional
public class Members {
    private final Accounts accounts;
    private final Event<BoardsChanged> changed;
    private final Event<MemberAdded> added;

    Members(Accounts accounts, Event<BoardsChanged> changed, Event<MemberAdded> added) {
        this.added = added;
        this.accounts = accounts;
        this.changed = changed;
    }

    /** Someone who is already a member stays as they are. */
    public Member enrol(Course course, Account account, Role role) {
        return Member.of(course, account).orElseGet(() -> {
            added.fire(new MemberAdded(course.id, account.id));
            return add(course, account, role);
        });
    }

    /** Enrols a student from a class list, with an unclaimed account if the username is new. */
    public Member enrolRostered(Course course, String username, String name, String email) {
        Account account = Account.named(username).orElseGet(() -> accounts.createUnclaimed(username, name, email));
        return enrol(course, account, Role.STUDENT);
    }

    /** The group of that name, made if it is new. */
    public Group group(Course course, @Nullable String name) {
        String checked = Text.line("The group's name", name, 100);
        return Group.named(course, checked).orElseGet(() -> {
            Group group = new Group();
            group.course = course;
            group.name = checked;
            group.persist();
            return group;
        });
    }

    /** Puts someone in just the groups that a line of text names. */
    void setGroups(Course course, Member member, String names) {
        if (!names.equals(GroupNames.joined(member.groupNames()))) {
            List<Group> groups = GroupNames.split(names, Set.copyOf(Group.namesIn(course)), false).stream()
                    .map(name -> group(course, name))
                    .toList();
            member.groups.clear();
            member.groups.addAll(groups);
        }
    }

    /** Their submissions are kept, and count again if they come back. */
    public void remove(Member member) {
        Member.deleteById(member.id);
        changed.fire(new BoardsChanged(member.course.id));
    }

    private static Member add(Course course, Account account, Role role) {
        Member member = new Member();
        member.course = course;
        member.account = account;
        member.role = role;
        member.pseudonym = Stream.generate(Pseudonyms::draw)
                .filter(name -> Member.count("course.id = ?1 and pseudonym = ?2", course.id, name) == 0)
                .findFirst()
                .orElseThrow();
        member.persist();
        return member;
    }
}
