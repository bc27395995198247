package dev.thrill.roster;

import dev.thrill.course.Course;
import dev.thrill.course.Group;
import dev.thrill.course.Member;
import dev.thrill.web.Refusal;
import dev.thrill.web.Text;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists a course's students with their accounts and groups. */
public final class Students {
    private Students() {}

    /** By username. A group that is null or empty means the whole course. */
    public static PanacheQuery<Member> of(Course course, @Nullable String group) {
        String students = "from Member m join fetch m.account a left join fetch m.group g"
                + " where m.course.id = ?1 and m.role = STUDENT";
        String name = knownGroup(course, group);
        return name.isEmpty()
                ? Member.find(students + " order by a.username", course.id)
                : Member.find(students + " and g.name = ?2 order by a.username", course.id, name);
    }

    public static List<String> groupNames(Course course) {
        return Group.in(course).stream().map(group -> group.name).toList();
    }

    public static @Nullable String groupOf(Member member) {
        return member.group == null ? null : member.group.name;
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
