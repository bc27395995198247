package dev.thrill.submission.similarity;

import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import dev.thrill.submission.review.ReviewedProblems;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Similarity checks through the API. */
@Path("/api/v1/courses/{course}/similarity/{problem}")
@Tag(name = "Review")
@Access(Rule.STAFF)
public class SimilarityResource {
    private final CourseVisit visit;
    private final ReviewedProblems problems;
    private final SimilarityChecks checks;

    SimilarityResource(CourseVisit visit, ReviewedProblems problems, SimilarityChecks checks) {
        this.visit = visit;
        this.problems = problems;
        this.checks = checks;
    }

    @POST
    @ResponseStatus(202)
    @APIResponseSchema(value = Leads.class, responseCode = "202")
    @Operation(summary = "Look for similar programs with JPlag")
    public Leads start(@RestPath String problem, @BeanParam Paging paging) {
        checks.start(visit.course(), problems.require(visit.course(), problem));
        return leads(problem, paging);
    }

    @GET
    @Operation(summary = "List the similar pairs of the latest check: leads, never a verdict")
    public Leads leads(@RestPath String problem, @BeanParam Paging paging) {
        return checks.leads(visit.course(), problems.require(visit.course(), problem), paging)
                .orElseThrow(() -> Refusal.notFound("This problem has not been checked. POST here to start a check."));
    }
}
