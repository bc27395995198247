package dev.thrill.server.archive;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page for exporting a course and erasing a student. */
@Path("/courses/{course}/data")
@Produces(Html.MEDIA_TYPE)
@Access(Rule.LECTURER)
public class DataPage {
    @CheckedTemplate(basePath = "server/archive")
    static class Templates {
        static native TemplateInstance data(
                Course course, @Nullable String username, Erasure.@Nullable Erased erased, @Nullable String error);
    }

    private final CourseVisit visit;
    private final Erasure erasure;

    DataPage(CourseVisit visit, Erasure erasure) {
        this.visit = visit;
        this.erasure = erasure;
    }

    @GET
    public TemplateInstance show(@RestQuery @Nullable String username) {
        return Templates.data(visit.course(), username, null, null);
    }

    @POST
    public Response erase(@RestForm @Nullable String username, @RestForm @Nullable String again) {
        return Html.attempt(
                () -> {
                    String name = Text.line("The username", username, 100);
                    if (again == null || !name.equalsIgnoreCase(again.strip())) {
                        throw Refusal.badRequest("The two usernames differ, so nothing was erased.");
                    }
                    return Response.ok(Templates.data(visit.course(), null, erasure.erase(visit.course(), name), null)
                                    .render())
                            .build();
                },
                error -> Templates.data(visit.course(), username, null, error));
    }
}
