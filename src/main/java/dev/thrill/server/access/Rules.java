package dev.thrill.server.access;

import dev.thrill.account.Visitor;
import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Member;
import dev.thrill.course.Role;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import dev.thrill.submission.Submission;
import dev.thrill.submission.Submissions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.MultivaluedMap;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What each {@link Rule} demands of a visitor who is signed in. */
@ApplicationScoped
class Rules {
    private final Visitor visitor;
    private final CourseVisit visit;

    Rules(Visitor visitor, CourseVisit visit) {
        this.visitor = visitor;
        this.visit = visit;
    }

    /** The rule on the method, or else on its class. */
    static Optional<Rule> of(Method route) {
        return Optional.ofNullable(route.getAnnotation(Access.class))
                .or(() -> Optional.ofNullable(route.getDeclaringClass().getAnnotation(Access.class)))
                .map(Access::value);
    }

    void enforce(Rule rule, MultivaluedMap<String, String> path) {
        switch (rule) {
            case PUBLIC, SIGNED_IN -> {}
            case MEMBER -> enter(path);
            case AUTHOR -> {
                if (enter(path)
                        .filter(submission -> visit.isStaff() || submission.account.id == visitor.id())
                        .isEmpty()) {
                    throw Submissions.notFound();
                }
            }
            case STAFF -> {
                enter(path);
                demand(visit.isStaff(), "this course's staff");
            }
            case LECTURER -> {
                enter(path);
                demand(visit.isLecturer(), "this course's lecturers");
            }
            case ANY_STAFF -> demand(holdsAnywhere(Role.TUTOR, Role.LECTURER), "staff");
            case ANY_LECTURER -> demand(holdsAnywhere(Role.LECTURER), "lecturers");
            case ADMIN -> demand(visitor.isAdmin(), "the admin");
        }
    }

    /** Enters the course that the path names, and returns the submission if it names one. */
    private Optional<Submission> enter(MultivaluedMap<String, String> path) {
        String slug = path.getFirst("course");
        String id = path.getFirst("submission");
        if (id == null) {
            Course course = Course.withSlug(Objects.requireNonNull(slug, "The rule needs {course} or {submission}"))
                    .orElseThrow(() -> Refusal.notFound("There is no such course."));
            demand(visit.enter(course), "members of this course");
            return Optional.empty();
        }
        Submission submission = id.matches("[0-9]{1,18}") ? Submission.findById(Long.parseLong(id)) : null;
        if (submission == null
                || (slug != null && !slug.equals(submission.course.slug))
                || !visit.enter(submission.course)) {
            throw Submissions.notFound();
        }
        return Optional.of(submission);
    }

    private boolean holdsAnywhere(Role... roles) {
        return visitor.isAdmin() || Member.count("account.id = ?1 and role in ?2", visitor.id(), List.of(roles)) > 0;
    }

    private static void demand(boolean met, String whom) {
        if (!met) {
            throw Refusal.forbidden("This is only for " + whom + ".");
        }
    }
}
