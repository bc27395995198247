package dev.thrill.course.people;

import dev.thrill.account.Account;
import dev.thrill.account.Accounts;
import dev.thrill.account.Usernames;
import dev.thrill.account.Visitor;
import dev.thrill.course.BoardsChanged;
import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.course.StaffLog;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Staff's changes to who is in the course that the request is about. */
@ApplicationScoped
@Transactional
class People {
    /**
     * What is null stays as it is, and an empty group means none. The name and email say who is meant, and never
     * replace an account's own.
     *
     * @param confirm true once the lecturer has seen whose the username is, and means that person
     */
    public record MemberChange(
            @Nullable String role,
            @Nullable String group,
            @Nullable String name,
            @Nullable String email,
            @Nullable Boolean confirm) {
        boolean confirmed() {
            return Boolean.TRUE.equals(confirm);
        }
    }

    private final CourseVisit visit;
    private final Visitor visitor;
    private final Accounts accounts;
    private final Members members;
    private final StaffLog log;
    private final Event<BoardsChanged> changed;

    People(
            CourseVisit visit,
            Visitor visitor,
            Accounts accounts,
            Members members,
            StaffLog log,
            Event<BoardsChanged> changed) {
        this.visit = visit;
        this.visitor = visitor;
        this.accounts = accounts;
        this.members = members;
        this.log = log;
        this.changed = changed;
    }

    /** By username. The search looks in usernames, names, email addresses and leaderboard names. */
    Page<MemberDetails> page(Paging paging, @Nullable String search, @Nullable String group, @Nullable String role) {
        PanacheQuery<Member> query = Member.find(
                """
                from Member m join fetch m.account a
                where m.course.id = ?1 and (?2 = '' or ?2 in (select g.name from m.groups g)) and m.role in ?4
                    and (?3 = '' or locate(lower(?3), lower(concat(a.username, ' ', a.name, ' ', a.email, ' ', m.pseudonym, ' ', coalesce(m.nickname, '')))) > 0)
                order by a.username""",
                visit.course().id,
                Text.optionalLine("The group's name", group, 100),
                Text.optionalLine("The search", search, 300),
                role == null || role.isEmpty() ? List.of(Role.values()) : List.of(Role.parse(role)));
        return paging.of(query).map(MemberDetails::of);
    }

    /** Whose the username is, if adding it needs the lecturer's confirmation. */
    Optional<String> doubtAboutAdding(@Nullable String username, MemberChange change) {
        return Account.named(Usernames.normalise(username))
                .filter(account -> !change.confirmed())
                .flatMap(account -> MistakenIdentity.doubt(visit.course(), account, change, true));
    }

    /** Adds someone, as a student unless told otherwise, or changes their role or group. */
    MemberDetails put(@Nullable String username, MemberChange change) {
        Course course = visit.course();
        String checked = Usernames.normalise(username);
        Optional<Account> existing = Account.named(checked);
        existing.ifPresent(holder -> identify(holder, change));
        Account account = existing.orElseGet(() -> accounts.createUnclaimed(checked, change.name(), change.email()));
        Member member = members.enrol(course, account, Role.STUDENT);
        if (change.role() != null) {
            giveRole(member, Role.parse(change.role()));
        }
        if (change.group() != null) {
            members.setGroups(course, member, change.group());
        }
        log.record(
                account,
                "set a role and group",
                member.role.id() + (member.groups.isEmpty() ? "" : " in " + GroupNames.joined(member.groupNames())));
        changed.fire(new BoardsChanged(course.id));
        return MemberDetails.of(member);
    }

    void remove(String username) {
        Member member = visit.memberNamed(username);
        keepOwnRole(member);
        log.record(member.account, "removed from the course", "");
        members.remove(member);
    }

    void resetNickname(String username) {
        Member member = visit.memberNamed(username);
        member.nickname = null;
        log.record(member.account, "reset a nickname", "");
        changed.fire(new BoardsChanged(member.course.id));
    }

    private void identify(Account holder, MemberChange change) {
        Optional<String> doubt = MistakenIdentity.doubt(visit.course(), holder, change, false);
        if (change.confirmed()) {
            holder.name = holder.name.isEmpty() ? Accounts.checkedName(change.name()) : holder.name;
            holder.email = holder.email.isEmpty() ? Accounts.checkedEmail(change.email()) : holder.email;
            log.record(holder, "confirmed whose account it is", "");
        } else if (doubt.isPresent()) {
            throw Refusal.conflict(
                    doubt.get()
                            + " If you mean that person, send this again with \"confirm\": true. If not, choose another username.");
        }
    }

    private void giveRole(Member member, Role role) {
        if (role == member.role) {
            return;
        }
        keepOwnRole(member);
        if (role.compareTo(member.role) > 0) {
            // Whoever issued a link while they were less may not be trusted with what they are now.
            accounts.cancelLinks(member.account.id);
        }
        member.role = role;
    }

    /** So a lecturer cannot lock themselves out, and the last one cannot leave the course with none. */
    private void keepOwnRole(Member member) {
        if (member.account.id == visitor.id() && !visitor.isAdmin()) {
            throw Refusal.conflict("You cannot give up your own role. Ask another lecturer or the admin.");
        }
    }
}
