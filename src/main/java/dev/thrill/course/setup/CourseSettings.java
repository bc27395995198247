package dev.thrill.course.setup;

import dev.thrill.course.BoardsChanged;
import dev.thrill.course.Course;
import dev.thrill.course.CourseTimes;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Courses;
import dev.thrill.course.StaffLog;
import dev.thrill.platform.web.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lecturer's changes to the course that the request is about. */
@ApplicationScoped
@Transactional
class CourseSettings {
    /** What is null stays as it is. */
    public record CourseChange(
            @Nullable String name,
            @Nullable String timeZone,
            @Nullable Boolean joinable) {}

    private final CourseVisit visit;
    private final Courses courses;
    private final StaffLog log;
    private final Event<BoardsChanged> boardsChanged;

    CourseSettings(CourseVisit visit, Courses courses, StaffLog log, Event<BoardsChanged> boardsChanged) {
        this.visit = visit;
        this.courses = courses;
        this.log = log;
        this.boardsChanged = boardsChanged;
    }

    Course change(CourseChange change) {
        Course course = visit.course();
        course.name = change.name() == null ? course.name : Courses.checkedName(change.name());
        course.timeZone = change.timeZone() == null ? course.timeZone : CourseTimes.zone(change.timeZone());
        course.joinable = Objects.requireNonNullElse(change.joinable(), course.joinable);
        log.record(
                "changed the settings",
                course.name + ", " + course.timeZone + ", join code " + (course.joinable ? "on" : "off"));
        return course;
    }

    Course replaceJoinCode() {
        Course course = visit.course();
        course.joinCode = Courses.newJoinCode();
        log.record("replaced the join code", "");
        return course;
    }

    Course replaceDisplayLink() {
        Course course = visit.course();
        course.displayToken = Secrets.token();
        log.record("replaced the display link", "");
        boardsChanged.fire(new BoardsChanged(course.id));
        return course;
    }

    /** From now, when no time is given. */
    Course freeze(@Nullable String from) {
        Course course = visit.course();
        Instant at = from == null || from.isBlank()
                ? Instant.now()
                : CourseTimes.parse("The time of the freeze", from, course.timeZone);
        courses.freeze(course, at);
        log.record("froze the leaderboards", "from " + CourseTimes.shown(at, course.timeZone));
        return course;
    }

    Course thaw() {
        Course course = visit.course();
        courses.freeze(course, null);
        log.record("lifted the freeze", "");
        return course;
    }
}
