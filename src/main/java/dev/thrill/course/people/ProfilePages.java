package dev.thrill.course.people;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/courses/{course}/profile")
@Access(Rule.MEMBER)
@Produces(Html.MEDIA_TYPE)
public class ProfilePages {
    @CheckedTemplate(basePath = "course/people")
    static class Templates {
        static native TemplateInstance profile(
                Course course, boolean staff, MemberDetails member, @Nullable String nickname, boolean optedOut);
    }

    private final CourseVisit visit;
    private final Profiles profiles;

    ProfilePages(CourseVisit visit, Profiles profiles) {
        this.visit = visit;
        this.profiles = profiles;
    }

    @GET
    public TemplateInstance show(@RestQuery boolean saved) {
        MemberDetails member = profiles.own();
        return Templates.profile(visit.course(), visit.isStaff(), member, member.nickname(), member.optedOut())
                .data("done", saved ? "Saved." : null);
    }

    @POST
    public Response change(@RestForm @Nullable String nickname, @RestForm boolean optedOut) {
        return Html.change(
                () -> profiles.change(new Profiles.ProfileChange(Objects.requireNonNullElse(nickname, ""), optedOut)),
                "/courses/" + visit.course().slug + "/profile?saved=true",
                reason -> Templates.profile(visit.course(), visit.isStaff(), profiles.own(), nickname, optedOut)
                        .data("error", reason));
    }
}
