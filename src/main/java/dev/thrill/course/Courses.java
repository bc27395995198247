package dev.thrill.course;

import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Secrets;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.ProblemSets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes courses, and changes what must not be changed by hand. */
@ApplicationScoped
@Transactional
public class Courses {
    private static final Pattern SLUG = Pattern.compile("[a-z0-9][a-z0-9_-]{0,49}");
    private static final int JOIN_CODE_LENGTH = 10;

    private final CourseProblems problems;
    private final Event<FreezeChanged> freezeChanged;

    Courses(CourseProblems problems, Event<FreezeChanged> freezeChanged) {
        this.problems = problems;
        this.freezeChanged = freezeChanged;
    }

    /** A course with the shipped problems open. Uploaded ones may be another course's assignment, so they are not. */
    public Course create(String slug, String name, ZoneId timeZone, boolean demonstration) {
        if (!SLUG.matcher(slug).matches()) {
            throw Refusal.badRequest("A course's short name has 1 to 50 lower-case letters, digits, - and _.");
        }
        if (Course.withSlug(slug).isPresent()) {
            throw Refusal.conflict("There is already a course with the short name \"" + slug + "\".");
        }
        Course course = new Course();
        course.slug = slug;
        course.name = checkedName(name);
        course.timeZone = timeZone;
        course.demonstration = demonstration;
        course.joinCode = newJoinCode();
        course.displayToken = Secrets.token();
        course.persist();
        ProblemSets.shipped().keySet().forEach(problem -> problems.open(course, problem));
        return course;
    }

    /** Freezes the leaderboards from that moment, past or future; null lifts the freeze. */
    public void freeze(Course course, @Nullable Instant at) {
        Course managed = Course.findById(course.id);
        managed.freezeAt = at;
        managed.persistAndFlush();
        freezeChanged.fire(new FreezeChanged(course.id));
    }

    public static String checkedName(@Nullable String name) {
        return Text.line("The course's name", name, 200);
    }

    public static String newJoinCode() {
        return Secrets.legible(JOIN_CODE_LENGTH);
    }
}
