package dev.thrill.course.assignment;

import dev.thrill.course.Course;
import dev.thrill.course.CourseProblems;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import dev.thrill.problem.Problem;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/courses/{course}/assignments")
@Access(Rule.STAFF)
@Produces(Html.MEDIA_TYPE)
public class AssignmentPages {
    /** A problem with its assignment, if it has one. */
    public record Row(Offerings.Offering offering, @Nullable Assignment assignment) {}

    @CheckedTemplate(basePath = "course/assignment")
    static class Templates {
        static native TemplateInstance assignments(Course course, Page<Row> rows);

        static native TemplateInstance assignment(
                Course course,
                boolean lecturer,
                Problem problem,
                Offerings.Offering offering,
                boolean referencesShown,
                AssignmentForm form,
                @Nullable Page<Assignments.ExtensionDetails> extensions,
                String path);
    }

    private final CourseVisit visit;
    private final CourseProblems problems;
    private final Offerings offerings;
    private final Assignments assignments;

    AssignmentPages(CourseVisit visit, CourseProblems problems, Offerings offerings, Assignments assignments) {
        this.visit = visit;
        this.problems = problems;
        this.offerings = offerings;
        this.assignments = assignments;
    }

    @GET
    public TemplateInstance list(@BeanParam Paging paging) {
        Map<String, Assignment> set =
                assignments.visible().stream().collect(Collectors.toMap(each -> each.problem, each -> each));
        return Templates.assignments(
                visit.course(),
                paging.of(offerings.all()).map(offering -> new Row(offering, set.get(offering.problem()))));
    }

    @GET
    @Path("/{problem}")
    public TemplateInstance show(
            @RestPath String problem,
            @BeanParam Paging paging,
            @RestQuery boolean saved,
            @RestQuery boolean afterReferences) {
        return page(problem, null, paging)
                .data("done", saved ? "Saved." : null)
                .data("warning", afterReferences ? Assignments.AFTER_REFERENCES : null);
    }

    @POST
    @Path("/{problem}")
    @Access(Rule.LECTURER)
    public Response put(@RestPath String problem, @BeanParam AssignmentForm form) {
        return attempt(
                problem,
                form,
                () -> saved(problem, assignments.put(problem, form.terms()).afterReferences()));
    }

    @POST
    @Path("/{problem}/delete")
    @Access(Rule.LECTURER)
    public Response delete(@RestPath String problem) {
        return change(problem, () -> assignments.delete(problem));
    }

    @POST
    @Path("/{problem}/offering")
    @Access(Rule.LECTURER)
    public Response offer(@RestPath String problem, @RestForm boolean open, @RestForm @Nullable String references) {
        return change(problem, () -> offerings.change(problem, new Offerings.OfferingChange(open, references)));
    }

    @POST
    @Path("/{problem}/extensions")
    public Response extend(
            @RestPath String problem,
            @RestForm @Nullable String username,
            @RestForm @Nullable String dueAt,
            @RestForm @Nullable String reason) {
        return attempt(
                problem,
                null,
                () -> saved(
                        problem,
                        assignments.extend(problem, username, dueAt, reason).afterReferences()));
    }

    @POST
    @Path("/{problem}/extensions/withdraw")
    public Response withdrawExtension(@RestPath String problem, @RestForm @Nullable String username) {
        return change(problem, () -> assignments.withdrawExtension(problem, username));
    }

    private Response change(String problem, Runnable change) {
        return attempt(problem, null, () -> {
            change.run();
            return saved(problem, false);
        });
    }

    private Response attempt(String problem, @Nullable AssignmentForm typed, Supplier<Response> action) {
        return Html.attempt(action, reason -> page(problem, typed, new Paging()).data("error", reason));
    }

    private Response saved(String problem, boolean afterReferences) {
        return Redirect.to(path(problem) + "?saved=true" + (afterReferences ? "&afterReferences=true" : ""));
    }

    private TemplateInstance page(String name, @Nullable AssignmentForm typed, Paging paging) {
        Course course = visit.course();
        Problem problem = problems.known(name);
        Optional<Assignment> set = Assignment.of(course, name);
        AssignmentForm stored = set.map(assignment -> AssignmentForm.of(assignment, course.timeZone))
                .orElseGet(() -> AssignmentForm.suggestedFor(problem));
        return Templates.assignment(
                course,
                visit.isLecturer(),
                problem,
                offerings.of(problem),
                set.map(ReferenceOpening::of)
                        .filter(ReferenceOpening::wereShown)
                        .isPresent(),
                Objects.requireNonNullElse(typed, stored),
                set.isPresent() ? assignments.extensions(name, paging) : null,
                path(name));
    }

    private String path(String problem) {
        return "/courses/" + visit.course().slug + "/assignments/" + Redirect.encode(problem);
    }
}
