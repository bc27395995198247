package dev.thrill.course.roster;

import dev.thrill.course.BoardsChanged;
import dev.thrill.course.Course;
import dev.thrill.course.Group;
import dev.thrill.course.Member;
import dev.thrill.course.StaffLog;
import dev.thrill.course.people.Members;
import dev.thrill.course.roster.RosterOutcome.Change;
import dev.thrill.course.roster.RosterOutcome.Entry;
import dev.thrill.platform.database.Queries;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Imports a class list: all of it, or none of it. */
@ApplicationScoped
class RosterImport {
    /** Hibernate looks through all that it holds before each query, so it is made to hold little. */
    private static final int BATCH = 10;

    private final Members members;
    private final StaffLog log;
    private final Event<BoardsChanged> changed;

    RosterImport(Members members, StaffLog log, Event<BoardsChanged> changed) {
        this.members = members;
        this.log = log;
        this.changed = changed;
    }

    RosterOutcome preview(Course course, Roster roster) {
        return new RosterPlan(course, roster).outcome();
    }

    @Transactional
    @TransactionConfiguration(timeout = 600)
    RosterOutcome apply(Course course, Roster roster) {
        // Two imports at once would both make the same new accounts.
        Queries.lock("roster");
        RosterOutcome plan = preview(course, roster);
        if (!plan.problems().isEmpty()) {
            return plan;
        }
        List<Entry> changes = plan.students().stream()
                .filter(entry -> entry.change() != Change.UNCHANGED)
                .toList();
        Map<String, Long> groupIds = new HashMap<>();
        for (int index = 0; index < changes.size(); index++) {
            if (index % BATCH == 0) {
                Panache.flush();
                Panache.getSession().clear();
            }
            store(course, changes.get(index), groupIds);
        }
        if (plan.changesAnything()) {
            log.record("imported a roster", plan.added() + " added, " + plan.updated() + " updated");
            changed.fire(new BoardsChanged(course.id));
        }
        return plan.asApplied();
    }

    private void store(Course course, Entry entry, Map<String, Long> groupIds) {
        RosterStudent student = entry.student();
        String email = Objects.requireNonNullElse(student.email(), "");
        Member member = members.enrolRostered(course, student.username(), student.name(), email);
        if (entry.fields().contains(RosterPlan.NAME)) {
            member.account.name = student.name();
        }
        if (entry.fields().contains(RosterPlan.EMAIL)) {
            member.account.email = email;
        }
        if (student.studentNumber() != null) {
            member.studentNumber = student.studentNumber();
        }
        if (!student.groups().isEmpty()) {
            member.groups.clear();
            for (String group : student.groups()) {
                long groupId = groupIds.computeIfAbsent(group, name -> members.group(course, name).id);
                member.groups.add(Panache.getSession().getReference(Group.class, groupId));
            }
        }
    }
}
