package dev.thrill.course.people;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/courses/{course}/groups")
@Access(Rule.LECTURER)
@Produces(Html.MEDIA_TYPE)
public class GroupPages {
    @CheckedTemplate(basePath = "course/people")
    static class Templates {
        static native TemplateInstance groups(Course course, Page<Groups.GroupSummary> groups);
    }

    private final CourseVisit visit;
    private final Groups groups;

    GroupPages(CourseVisit visit, Groups groups) {
        this.visit = visit;
        this.groups = groups;
    }

    @GET
    public TemplateInstance list(@BeanParam Paging paging) {
        return Templates.groups(visit.course(), paging.of(groups.all()));
    }

    @POST
    public Response create(@RestForm @Nullable String name) {
        return attempt(() -> groups.create(name));
    }

    @POST
    @Path("/{id}")
    public Response rename(@RestPath long id, @RestForm @Nullable String name) {
        return attempt(() -> groups.rename(id, name));
    }

    @POST
    @Path("/{id}/delete")
    public Response delete(@RestPath long id) {
        return attempt(() -> groups.delete(id));
    }

    private Response attempt(Runnable change) {
        return Html.change(
                change,
                "/courses/" + visit.course().slug + "/groups",
                reason -> list(new Paging()).data("error", reason));
    }
}
