package dev.thrill.submission.student;

import dev.thrill.account.Account;
import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import dev.thrill.submission.Submission;
import dev.thrill.submission.Submissions;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A person's attempts at a problem, and any two of them side by side. */
@Path("/courses/{course}/problems/{problem}")
@Produces(Html.MEDIA_TYPE)
public class HistoryPage {
    private final CourseVisit visit;
    private final Visitor visitor;

    HistoryPage(CourseVisit visit, Visitor visitor) {
        this.visit = visit;
        this.visitor = visitor;
    }

    /** A submission, and which of its author's attempts it is. */
    public record Attempt(long number, Submission submission) {}

    @CheckedTemplate(basePath = "submission/student")
    static class Templates {
        static native TemplateInstance attempts(
                ProblemHeading heading, Page<Attempt> page, @Nullable String student, String pageUrl);

        static native TemplateInstance compare(ProblemHeading heading, AttemptComparison comparison);
    }

    /** Staff may name a student. */
    @GET
    @Path("/attempts")
    @Access(Rule.MEMBER)
    public TemplateInstance attempts(
            @RestPath String problem, @RestQuery @Nullable String student, @BeanParam Paging paging) {
        ProblemHeading heading = ProblemHeading.of(visit, visit.problem(problem));
        if (student != null && !visit.isStaff()) {
            throw Refusal.forbidden("Only staff may see another person's attempts.");
        }
        Account account = student == null ? visitor.account() : visit.memberNamed(student).account;
        Page<Submission> page = paging.of(History.of(visit.course(), problem, account));
        long newest = page.items().isEmpty() ? 0 : History.numberOf(page.items().get(0));
        String query = student == null ? "" : "student=" + Redirect.encode(student) + "&";
        return Templates.attempts(
                heading,
                page.map(attempt -> new Attempt(newest - page.items().indexOf(attempt), attempt)),
                student,
                heading.path() + "/attempts?" + query);
    }

    @GET
    @Path("/compare")
    @Access(Rule.MEMBER)
    public TemplateInstance compare(
            @RestPath String problem, @RestQuery @Nullable String first, @RestQuery @Nullable String second) {
        ProblemHeading heading = ProblemHeading.of(visit, visit.problem(problem));
        return Templates.compare(heading, AttemptComparison.of(readable(problem, first), readable(problem, second)));
    }

    private Submission readable(String problem, @Nullable String id) {
        if (id == null || !id.matches("[0-9]{1,18}")) {
            throw Refusal.badRequest("Choose two attempts to compare.");
        }
        return Submission.<Submission>findByIdOptional(Long.parseLong(id))
                .filter(found -> found.course.id == visit.course().id && found.problem.equals(problem))
                .filter(found -> visit.isStaff() || found.account.id == visitor.id())
                .orElseThrow(Submissions::notFound);
    }
}
