package dev.thrill.course.people;

import dev.thrill.course.BoardsChanged;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Group;
import dev.thrill.course.StaffLog;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tutorial groups of the course that the request is about. */
@ApplicationScoped
@Transactional
class Groups {
    public record GroupSummary(Long id, String name, Long members) {}

    private final CourseVisit visit;
    private final Members members;
    private final StaffLog log;
    private final Event<BoardsChanged> changed;

    Groups(CourseVisit visit, Members members, StaffLog log, Event<BoardsChanged> changed) {
        this.visit = visit;
        this.members = members;
        this.log = log;
        this.changed = changed;
    }

    List<GroupSummary> all() {
        return Queries.hql(GroupSummary.class, """
                        select g.id, g.name, (select count(*) from Member m join m.groups own where own.id = g.id)
                        from CourseGroup g where g.course.id = ?1 order by g.name""", visit.course().id).list();
    }

    GroupSummary create(@Nullable String name) {
        Group group = members.group(visit.course(), free(name));
        log.record("made a group", group.name);
        return new GroupSummary(group.id, group.name, 0L);
    }

    void rename(long id, @Nullable String name) {
        Group group = Group.require(visit.course(), id);
        if (!group.name.equals(name)) {
            String old = group.name;
            group.name = free(name);
            log.record("renamed a group", old + " to " + group.name);
        }
    }

    /** Its people stay in the course, and its due times go. */
    void delete(long id) {
        Group group = Group.require(visit.course(), id);
        log.record("deleted a group", group.name);
        group.delete();
        changed.fire(new BoardsChanged(group.course.id));
    }

    private String free(@Nullable String name) {
        String checked = Text.line("The group's name", name, 100);
        if (Group.named(visit.course(), checked).isPresent()) {
            throw Refusal.conflict("There is already a group called \"" + checked + "\".");
        }
        return checked;
    }
}
