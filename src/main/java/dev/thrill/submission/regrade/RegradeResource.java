package dev.thrill.submission.regrade;

import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Regrades through the API. */
@Path("/api/v1/courses/{course}/regrades")
@Tag(name = "Review")
@Access(Rule.STAFF)
public class RegradeResource {
    /** Whose submissions to grade again: a problem's, or just one. */
    public record Scope(@Nullable String problem, @Nullable Long submission, boolean onlyOutdated) {}

    private final CourseVisit visit;
    private final Regrades regrades;
    private final RegradeApplier applier;
    private final RegradePreviews previews;

    RegradeResource(CourseVisit visit, Regrades regrades, RegradeApplier applier, RegradePreviews previews) {
        this.visit = visit;
        this.regrades = regrades;
        this.applier = applier;
        this.previews = previews;
    }

    @POST
    @ResponseStatus(202)
    @APIResponseSchema(value = RegradeSummary.class, responseCode = "202")
    @Operation(summary = "Regrade one submission, or as a lecturer every submission to a problem")
    public RegradeSummary start(@Nullable Scope body) {
        Scope scope = Text.body(body);
        return one(regrades.start(scope.problem(), scope.submission(), scope.onlyOutdated()));
    }

    @GET
    @Operation(summary = "List regrades, the newest first")
    public Page<RegradeSummary> list(@BeanParam Paging paging) {
        return previews.all(visit.course(), paging);
    }

    @GET
    @Path("{regrade}")
    @Operation(summary = "Say how far a regrade has come")
    public RegradeSummary one(@RestPath long regrade) {
        return previews.one(visit.course(), regrade);
    }

    @GET
    @Path("{regrade}/submissions")
    @Operation(summary = "List old and new results, with the changes first")
    public Page<RegradePreviews.Comparison> submissions(@RestPath long regrade, @BeanParam Paging paging) {
        return previews.comparisons(visit.course(), one(regrade), paging);
    }

    @GET
    @Path("{regrade}/marks")
    @Operation(summary = "List the marks that applying a ready regrade would change")
    public Page<RegradePreviews.MarkChange> marks(@RestPath long regrade, @BeanParam Paging paging) {
        return paging.of(previews.markChanges(visit.course(), one(regrade)));
    }

    @POST
    @Path("{regrade}/apply")
    @Operation(summary = "Make the new reports count; the old ones are kept")
    public RegradeSummary apply(@RestPath long regrade) {
        applier.apply(regrade);
        return one(regrade);
    }

    @POST
    @Path("{regrade}/discard")
    @Operation(summary = "Stop a regrade, and leave every result as it was")
    public RegradeSummary discard(@RestPath long regrade) {
        regrades.discard(regrade);
        return one(regrade);
    }
}
