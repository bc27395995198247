package dev.thrill.submission.review;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Group;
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
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages on which a tutor looks over a class. */
@Path("/courses/{course}/review")
@Produces(Html.MEDIA_TYPE)
@Access(Rule.STAFF)
public class ReviewPages {
    @CheckedTemplate(basePath = "submission/review")
    static class Templates {
        static native TemplateInstance grid(
                Course course, Filter filter, @Nullable Grid grid, boolean stuck, int stuckAfter);

        static native TemplateInstance failures(
                Course course, Filter filter, @Nullable Page<CommonFailures.Common> failures);

        static native TemplateInstance queue(Course course, Filter filter, Page<ReviewQueue.Item> queue);

        static native TemplateInstance log(Course course, Page<LogEntry> log);
    }

    /** What can be chosen above a list, and what is. Empty means all. */
    public record Filter(List<Problem> problems, String problem, List<String> groups, String group) {
        public String query() {
            return "?problem=" + Redirect.encode(problem) + "&group=" + Redirect.encode(group) + "&";
        }
    }

    private final CourseVisit visit;
    private final ReviewedProblems problems;
    private final Grids grids;
    private final CommonFailures failures;
    private final ReviewQueue queue;

    ReviewPages(CourseVisit visit, ReviewedProblems problems, Grids grids, CommonFailures failures, ReviewQueue queue) {
        this.visit = visit;
        this.problems = problems;
        this.grids = grids;
        this.failures = failures;
        this.queue = queue;
    }

    @GET
    public TemplateInstance grid(
            @RestQuery @Nullable String problem, @RestQuery boolean stuck, UriInfo address, @BeanParam Paging paging) {
        Course course = visit.course();
        Optional<Problem> chosen = problems.chosen(course, problem);
        Filter filter = filter(chosen.map(Problem::name).orElse(""), address);
        Grid grid = chosen.map(found -> grids.of(course, found, filter.group, stuck, paging))
                .orElse(null);
        return Templates.grid(course, filter, grid, stuck, Grid.STUCK_AFTER);
    }

    @GET
    @Path("failures")
    public TemplateInstance failures(@RestQuery @Nullable String problem, UriInfo address, @BeanParam Paging paging) {
        Course course = visit.course();
        Optional<Problem> chosen = problems.chosen(course, problem);
        Filter filter = filter(chosen.map(Problem::name).orElse(""), address);
        return Templates.failures(
                course,
                filter,
                chosen.map(found -> failures.of(course, found, filter.group, paging))
                        .orElse(null));
    }

    @GET
    @Path("queue")
    public TemplateInstance queue(@RestQuery @Nullable String problem, UriInfo address, @BeanParam Paging paging) {
        Filter filter = filter(Objects.requireNonNullElse(problem, ""), address);
        return Templates.queue(visit.course(), filter, queue.of(visit.course(), filter.problem, filter.group, paging));
    }

    @GET
    @Path("log")
    public TemplateInstance log(@BeanParam Paging paging) {
        return Templates.log(visit.course(), LogEntry.in(visit.course(), paging));
    }

    /** With no group in the address a tutor sees the first of their own; an empty one is the whole course. */
    private Filter filter(String problem, UriInfo address) {
        List<String> groups = Group.namesIn(visit.course());
        String asked = address.getQueryParameters().getFirst("group");
        String group = asked != null
                ? asked
                : visit.member()
                        .flatMap(member -> member.groupNames().stream().findFirst())
                        .orElse("");
        return new Filter(problems.of(visit.course()), problem, groups, group);
    }
}
