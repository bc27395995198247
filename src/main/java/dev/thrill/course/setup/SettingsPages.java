package dev.thrill.course.setup;

import dev.thrill.course.Course;
import dev.thrill.course.CourseTimes;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Links;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/courses/{course}/settings")
@Access(Rule.LECTURER)
@Produces(Html.MEDIA_TYPE)
public class SettingsPages {
    @CheckedTemplate(basePath = "course/setup")
    static class Templates {
        static native TemplateInstance settings(
                Course course,
                boolean lecturer,
                String joinUrl,
                String displayUrl,
                @Nullable String freeze,
                List<String> zones);
    }

    private final CourseVisit visit;
    private final CourseSettings settings;
    private final Links links;

    SettingsPages(CourseVisit visit, CourseSettings settings, Links links) {
        this.visit = visit;
        this.settings = settings;
        this.links = links;
    }

    @GET
    @Access(Rule.STAFF)
    public TemplateInstance show(@RestQuery boolean saved) {
        Course course = visit.course();
        return Templates.settings(
                        course,
                        visit.isLecturer(),
                        links.absolute("/join?code=" + course.joinCode),
                        links.absolute("/display/" + course.displayToken),
                        course.freezeAt == null ? null : CourseTimes.shown(course.freezeAt, course.timeZone),
                        CourseTimes.zones())
                .data("done", saved ? "Saved." : null);
    }

    @POST
    public Response change(
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("") String timeZone,
            @RestForm boolean joinable) {
        return attempt(() -> settings.change(new CourseSettings.CourseChange(name, timeZone, joinable)));
    }

    @POST
    @Path("/join-code")
    public Response replaceJoinCode() {
        return attempt(settings::replaceJoinCode);
    }

    @POST
    @Path("/display-url")
    public Response replaceDisplayLink() {
        return attempt(settings::replaceDisplayLink);
    }

    @POST
    @Path("/freeze")
    public Response freeze(@RestForm @Nullable String from) {
        return attempt(() -> settings.freeze(from));
    }

    @POST
    @Path("/thaw")
    public Response thaw() {
        return attempt(settings::thaw);
    }

    private Response attempt(Supplier<Course> change) {
        return Html.attempt(
                () -> Redirect.to("/courses/" + change.get().slug + "/settings?saved=true"),
                reason -> show(false).data("error", reason));
    }
}
