package dev.thrill.course.setup;

import dev.thrill.account.Sessions;
import dev.thrill.account.Visitor;
import dev.thrill.course.CourseTimes;
import dev.thrill.course.Member;
import dev.thrill.course.people.Joining;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@Access(Rule.PUBLIC)
@Produces(Html.MEDIA_TYPE)
public class HomePages {
    @CheckedTemplate(basePath = "course/setup")
    static class Templates {
        static native TemplateInstance welcome();

        static native TemplateInstance home(Page<CourseList.CourseSummary> courses, boolean mayCreate);

        static native TemplateInstance join(
                @Nullable String code,
                @Nullable String username,
                @Nullable String name,
                String back,
                @Nullable String error);

        static native TemplateInstance newCourse(
                @Nullable String slug,
                @Nullable String name,
                @Nullable String timeZone,
                List<String> zones,
                @Nullable String error);
    }

    private final Visitor visitor;
    private final CourseList courses;
    private final Joining joining;
    private final Sessions sessions;

    HomePages(Visitor visitor, CourseList courses, Joining joining, Sessions sessions) {
        this.visitor = visitor;
        this.courses = courses;
        this.joining = joining;
        this.sessions = sessions;
    }

    @GET
    public TemplateInstance home(@BeanParam Paging paging) {
        return visitor.signedIn() ? Templates.home(courses.page(paging), courses.mayCreate()) : Templates.welcome();
    }

    @GET
    @Path("join")
    public TemplateInstance joinForm(@RestQuery @Nullable String code) {
        return form(code, null, null, null);
    }

    @POST
    @Path("join")
    public Response join(
            @RestForm @Nullable String joinCode,
            @RestForm @Nullable String username,
            @RestForm @Nullable String password,
            @RestForm @Nullable String name) {
        return Html.attempt(
                () -> {
                    if (visitor.signedIn()) {
                        return Redirect.to("/courses/" + joining.as(visitor.account(), joinCode).slug);
                    }
                    Member member = joining.asNewAccount(joinCode, username, password, name);
                    return sessions.begin(member.account, "/courses/" + member.course.slug);
                },
                reason -> form(joinCode, username, name, reason));
    }

    @GET
    @Path("new-course")
    @Access(Rule.ANY_LECTURER)
    public TemplateInstance newCourseForm() {
        return Templates.newCourse(null, null, ZoneId.systemDefault().getId(), CourseTimes.zones(), null);
    }

    @POST
    @Path("new-course")
    @Access(Rule.ANY_LECTURER)
    public Response createCourse(
            @RestForm @Nullable String slug, @RestForm @Nullable String name, @RestForm @Nullable String timeZone) {
        return Html.attempt(
                () -> Redirect.to("/courses/" + courses.create(slug, name, timeZone).slug + "/settings"),
                reason -> Templates.newCourse(slug, name, timeZone, CourseTimes.zones(), reason));
    }

    private TemplateInstance form(
            @Nullable String code, @Nullable String username, @Nullable String name, @Nullable String error) {
        String back = "/join?code=" + Redirect.encode(Objects.requireNonNullElse(code, ""));
        return Templates.join(code, username, name, Redirect.encode(back), error);
    }
}
