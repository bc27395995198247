package dev.thrill.course.setup;

import dev.thrill.account.Visitor;
import dev.thrill.course.Audit;
import dev.thrill.course.Course;
import dev.thrill.course.CourseTimes;
import dev.thrill.course.Courses;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.course.people.Members;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The courses that the visitor has, and making another. */
@ApplicationScoped
class CourseList {
    /** A course and the visitor's role in it. */
    public record CourseSummary(String slug, String name, Role role) {}

    private final Visitor visitor;
    private final Courses courses;
    private final Members members;
    private final Audit audit;

    CourseList(Visitor visitor, Courses courses, Members members, Audit audit) {
        this.visitor = visitor;
        this.courses = courses;
        this.members = members;
        this.audit = audit;
    }

    Page<CourseSummary> page(Paging paging) {
        if (visitor.isAdmin()) {
            return paging.of(Course.<Course>find("order by name, id"))
                    .map(course -> new CourseSummary(course.slug, course.name, Role.LECTURER));
        }
        return paging.of(Member.coursesOf(visitor.account()))
                .map(member -> new CourseSummary(member.course.slug, member.course.name, member.role));
    }

    boolean mayCreate() {
        return visitor.isAdmin() || Member.count("account.id = ?1 and role = ?2", visitor.id(), Role.LECTURER) > 0;
    }

    /** The visitor becomes its lecturer. Without a time zone it takes the server's. */
    @Transactional
    Course create(@Nullable String slug, @Nullable String name, @Nullable String timeZone) {
        ZoneId zone = timeZone == null ? ZoneId.systemDefault() : CourseTimes.zone(timeZone);
        Course course = courses.create(Text.line("The short name", slug, 100), Courses.checkedName(name), zone, false);
        members.enrol(course, visitor.account(), Role.LECTURER);
        audit.record(course, visitor.account(), "created the course", "");
        return course;
    }
}
