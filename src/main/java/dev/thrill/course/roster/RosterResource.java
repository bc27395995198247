package dev.thrill.course.roster;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Group;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.ProblemDetails;
import dev.thrill.platform.web.Rule;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Imports class lists through the API. */
@Path("/api/v1/courses/{course}/roster")
@Tag(name = "Rosters and marks")
@Access(Rule.LECTURER)
public class RosterResource {
    private static final int UNPROCESSABLE = 422;

    /** An error that also has the fields of a preview, so that a script reads both alike. */
    record Refused(
            @JsonUnwrapped ProblemDetails error,
            @JsonUnwrapped RosterOutcome outcome) {}

    private final CourseVisit visit;
    private final RosterImport rosters;
    private final ClaimList claims;

    RosterResource(CourseVisit visit, RosterImport rosters, ClaimList claims) {
        this.visit = visit;
        this.rosters = rosters;
        this.claims = claims;
    }

    @POST
    @Path("claim-links")
    @Operation(summary = "Issue a one-time link for each student who has not yet signed in, as CSV")
    public Response claimLinks() {
        return claims.download(visit.course());
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Import the class list that is the body, all or nothing")
    @Parameter(name = "preview", in = ParameterIn.QUERY, description = "true to change nothing")
    @Parameter(name = "use", in = ParameterIn.QUERY, description = "FIELD:HEADING, to choose a field's column")
    public Response upload(
            @RestQuery @Nullable String encoding, @RestQuery List<String> use, UriInfo address, InputStream body)
            throws IOException {
        Roster roster = RosterReader.read(
                TableUpload.read(body), ReadingOptions.typed(encoding, use), Group.namesIn(visit.course()));
        if (TableUpload.isPreview(address)) {
            return Response.ok(rosters.preview(visit.course(), roster)).build();
        }
        RosterOutcome outcome = rosters.apply(visit.course(), roster);
        if (outcome.applied()) {
            return Response.ok(outcome).build();
        }
        ProblemDetails error = new ProblemDetails(
                "about:blank",
                "Unprocessable Content",
                UNPROCESSABLE,
                "Nothing was imported. " + outcome.problems().get(0));
        return Response.status(UNPROCESSABLE)
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(new Refused(error, outcome))
                .build();
    }
}
