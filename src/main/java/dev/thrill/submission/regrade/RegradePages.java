package dev.thrill.submission.regrade;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import dev.thrill.problem.Problem;
import dev.thrill.submission.review.ReviewedProblems;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages for starting a regrade, and for deciding on one. */
@Path("/courses/{course}/regrades")
@Produces(Html.MEDIA_TYPE)
@Access(Rule.STAFF)
public class RegradePages {
    @CheckedTemplate(basePath = "submission/regrade")
    static class Templates {
        static native TemplateInstance list(
                Course course,
                boolean lecturer,
                List<Problem> problems,
                @Nullable String problem,
                Page<RegradeSummary> regrades,
                @Nullable String error);

        static native TemplateInstance preview(
                Course course,
                boolean mayDecide,
                RegradeSummary regrade,
                Page<RegradePreviews.Comparison> comparisons,
                int markCount,
                Page<RegradePreviews.MarkChange> marks);
    }

    private final CourseVisit visit;
    private final ReviewedProblems problems;
    private final Regrades regrades;
    private final RegradeApplier applier;
    private final RegradePreviews previews;

    RegradePages(
            CourseVisit visit,
            ReviewedProblems problems,
            Regrades regrades,
            RegradeApplier applier,
            RegradePreviews previews) {
        this.visit = visit;
        this.problems = problems;
        this.regrades = regrades;
        this.applier = applier;
        this.previews = previews;
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String problem, @BeanParam Paging paging) {
        return listPage(problem, paging, null);
    }

    @POST
    public Response start(
            @RestForm @Nullable String problem,
            @RestForm @Nullable Long submission,
            @RestForm boolean onlyOutdated,
            @BeanParam Paging paging) {
        return Html.attempt(
                () -> toPreview(regrades.start(problem, submission, onlyOutdated)),
                error -> listPage(problem, paging, error));
    }

    @GET
    @Path("{regrade}")
    public TemplateInstance preview(@RestPath long regrade, @BeanParam Paging paging) {
        RegradeSummary summary = previews.one(visit.course(), regrade);
        List<RegradePreviews.MarkChange> marks = previews.markChanges(visit.course(), summary);
        boolean mayDecide = visit.isLecturer() || summary.submissionId() != null;
        return Templates.preview(
                visit.course(),
                mayDecide,
                summary,
                previews.comparisons(visit.course(), summary, paging),
                marks.size(),
                paging.of(marks));
    }

    @POST
    @Path("{regrade}/apply")
    public Response apply(@RestPath long regrade) {
        applier.apply(regrade);
        return toPreview(regrade);
    }

    @POST
    @Path("{regrade}/discard")
    public Response discard(@RestPath long regrade) {
        regrades.discard(regrade);
        return toPreview(regrade);
    }

    private TemplateInstance listPage(@Nullable String problem, Paging paging, @Nullable String error) {
        Course course = visit.course();
        String chosen = problem == null
                ? problems.chosen(course, null).map(Problem::name).orElse(null)
                : problem;
        return Templates.list(
                course, visit.isLecturer(), problems.of(course), chosen, previews.all(course, paging), error);
    }

    private Response toPreview(long regrade) {
        return Redirect.to("/courses/" + visit.course().slug + "/regrades/" + regrade);
    }
}
