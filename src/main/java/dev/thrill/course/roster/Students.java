package dev.thrill.course.roster;

import dev.thrill.course.Course;
import dev.thrill.course.Group;
import dev.thrill.course.Member;
import dev.thrill.course.people.GroupNames;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import org.jspecify.annotations.Nullable;

/** Lists a course's students with their accounts and groups. */
public final class Students {
    private Students() {}

    /** By username. A group that is null or empty means the whole course. */
    public static PanacheQuery<Member> of(Course course, @Nullable String group) {
        String students = "from Member m join fetch m.account a where m.course.id = ?1 and m.role = STUDENT";
        String name = knownGroup(course, group);
        return name.isEmpty()
                ? Member.find(students + " order by a.username", course.id)
                : Member.find(
                        students + " and ?2 in (select g.name from m.groups g) order by a.username", course.id, name);
    }

    /** All of their groups on one line; null for none. */
    public static @Nullable String groupOf(Member member) {
        return GroupNames.joined(member.groupNames());
    }

    /** The name if the course has that group, empty for no name, and else a refusal. */
    public static String knownGroup(Course course, @Nullable String name) {
        if (name == null || name.isEmpty()) {
            return "";
        }
        return Group.named(course, name)
                .orElseThrow(
                        () -> Refusal.notFound("This course has no group called \"" + Text.tidy(name, 100) + "\"."))
                .name;
    }
}
