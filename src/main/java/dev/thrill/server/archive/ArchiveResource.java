package dev.thrill.server.archive;

import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Rule;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** Exporting and erasing through the API. */
@Path("/api/v1/courses/{course}")
@Tag(name = "Rosters and marks")
@Access(Rule.LECTURER)
public class ArchiveResource {
    private final CourseVisit visit;
    private final CourseArchive archive;
    private final Erasure erasure;

    ArchiveResource(CourseVisit visit, CourseArchive archive, Erasure erasure) {
        this.visit = visit;
        this.archive = archive;
        this.erasure = erasure;
    }

    @GET
    @Path("archive")
    @Operation(summary = "Download the whole course as a zip file")
    public Response archive() throws IOException {
        return archive.download(visit.course());
    }

    @DELETE
    @Path("students/{username}/data")
    @Operation(summary = "Erase all that the course holds about a student, for good")
    public Erasure.Erased erase(@RestPath String username) {
        return erasure.erase(visit.course(), username);
    }
}
