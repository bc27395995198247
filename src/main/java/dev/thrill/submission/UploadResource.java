package dev.thrill.submission;

import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Links;
import dev.thrill.platform.web.Rule;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/courses/{course}/problems/{problem}/submissions")
@Tag(name = "Submissions")
@Access(Rule.MEMBER)
public class UploadResource {
    /** The id is an earlier submission's when the source is the same. */
    public record Receipt(long id, Status status, String pageUrl) {}

    private final CourseVisit visit;
    private final Visitor visitor;
    private final Submissions submissions;
    private final Links links;

    UploadResource(CourseVisit visit, Visitor visitor, Submissions submissions, Links links) {
        this.visit = visit;
        this.visitor = visitor;
        this.submissions = submissions;
        this.links = links;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @APIResponseSchema(value = Receipt.class, responseCode = "202")
    @Operation(
            summary =
                    "Submit a program, as one part named file for each of its files, optionally with the step it aims for")
    public Receipt submit(
            @RestPath String problem,
            @RestForm("file") @Nullable List<FileUpload> file,
            @RestForm @Nullable String step) {
        Submission submission = submissions.submit(
                visit.course(), visitor.account(), visit.problem(problem), Uploads.read(file), Uploads.step(step));
        return new Receipt(submission.id, submission.status, links.absolute("/submissions/" + submission.id));
    }
}
