package dev.thrill.course;

import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Which problems a course has. */
@ApplicationScoped
public class CourseProblems {
    private final Catalog catalog;

    CourseProblems(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The open problems, by name. Only staff see one whose assignment has not opened yet. */
    public List<Problem> visible(Course course, boolean staff) {
        return visibleNames(course, staff).stream()
                .flatMap(name -> catalog.find(name).stream())
                .toList();
    }

    public Problem require(Course course, String name, boolean staff) {
        return Optional.of(name)
                .filter(visibleNames(course, staff)::contains)
                .flatMap(catalog::find)
                .orElseThrow(() ->
                        Refusal.notFound("This course has no open problem called \"" + Text.tidy(name, 60) + "\"."));
    }

    public List<String> visibleNames(Course course, boolean staff) {
        return Queries.hql(String.class, """
                        select p.problem from CourseProblem p
                        where p.course.id = ?1 and p.open and (?2 = true or not exists (
                            from Assignment a where a.course = p.course and a.problem = p.problem and a.opensAt > ?3))
                        order by p.problem""", course.id, staff, Instant.now()).list();
    }

    @Transactional
    public CourseProblem open(Course course, String name) {
        CourseProblem row = row(course, name);
        row.open = true;
        return row;
    }

    /** A problem that the server has, open in this course or not. */
    public Problem known(String name) {
        return catalog.find(name)
                .orElseThrow(
                        () -> Refusal.notFound("This server has no problem called \"" + Text.tidy(name, 60) + "\"."));
    }

    @Transactional
    public CourseProblem row(Course course, String name) {
        return CourseProblem.of(course, name).orElseGet(() -> {
            CourseProblem row = new CourseProblem();
            row.course = course;
            row.problem = name;
            row.persist();
            return row;
        });
    }
}
