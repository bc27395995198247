package dev.thrill.course.people;

import dev.thrill.account.Usernames;
import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/courses/{course}/people")
@Access(Rule.STAFF)
@Produces(Html.MEDIA_TYPE)
public class PeoplePages {
    @CheckedTemplate(basePath = "course/people")
    static class Templates {
        static native TemplateInstance people(
                Course course,
                boolean lecturer,
                Page<MemberDetails> members,
                List<Groups.GroupSummary> groups,
                String search,
                String group,
                String role,
                String pagerUrl);

        static native TemplateInstance person(
                Course course, boolean lecturer, MemberDetails member, List<Groups.GroupSummary> groups);

        static native TemplateInstance confirmPerson(
                Course course, String username, People.MemberChange change, String doubt);
    }

    private final CourseVisit visit;
    private final People people;
    private final Groups groups;
    private final ResetLinks resetLinks;

    PeoplePages(CourseVisit visit, People people, Groups groups, ResetLinks resetLinks) {
        this.visit = visit;
        this.people = people;
        this.groups = groups;
        this.resetLinks = resetLinks;
    }

    @GET
    public TemplateInstance list(
            @BeanParam Paging paging,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String group,
            @RestQuery @DefaultValue("") String role) {
        String pagerUrl = base() + "?search=" + Redirect.encode(search) + "&group=" + Redirect.encode(group) + "&role="
                + Redirect.encode(role) + "&";
        return Templates.people(
                visit.course(),
                visit.isLecturer(),
                people.page(paging, search, group, role),
                groups.all(),
                search,
                group,
                role,
                pagerUrl);
    }

    @POST
    @Access(Rule.LECTURER)
    public Response add(
            @RestForm @Nullable String username,
            @RestForm @Nullable String role,
            @RestForm @Nullable String name,
            @RestForm @Nullable String email,
            @RestForm boolean confirm) {
        People.MemberChange change = new People.MemberChange(role, null, name, email, confirm);
        return Html.attempt(
                () -> people.doubtAboutAdding(username, change)
                        .map(doubt -> askToConfirm(Usernames.normalise(username), change, doubt))
                        .orElseGet(() -> saved(people.put(username, change).username())),
                reason -> list(new Paging(), "", "", "").data("error", reason));
    }

    @GET
    @Path("/{username}")
    public TemplateInstance person(@RestPath String username, @RestQuery boolean saved) {
        return Templates.person(
                        visit.course(), visit.isLecturer(), MemberDetails.of(visit.memberNamed(username)), groups.all())
                .data("done", saved ? "Saved." : null);
    }

    @POST
    @Path("/{username}")
    @Access(Rule.LECTURER)
    public Response change(
            @RestPath String username, @RestForm @Nullable String role, @RestForm @Nullable String group) {
        People.MemberChange change =
                new People.MemberChange(role, Objects.requireNonNullElse(group, ""), null, null, null);
        return attempt(username, () -> saved(people.put(username, change).username()));
    }

    @POST
    @Path("/{username}/remove")
    @Access(Rule.LECTURER)
    public Response remove(@RestPath String username) {
        return attempt(username, () -> {
            people.remove(username);
            return Redirect.to(base());
        });
    }

    @POST
    @Path("/{username}/reset-nickname")
    public Response resetNickname(@RestPath String username) {
        people.resetNickname(username);
        return saved(username);
    }

    @POST
    @Path("/{username}/password-link")
    public Response passwordLink(@RestPath String username) {
        return attempt(
                username, () -> Html.withSecret(person(username, false).data("secret", resetLinks.issue(username))));
    }

    private Response askToConfirm(String username, People.MemberChange change, String doubt) {
        return Response.status(Response.Status.CONFLICT)
                .type(Html.MEDIA_TYPE)
                .entity(Templates.confirmPerson(visit.course(), username, change, doubt)
                        .render())
                .build();
    }

    private Response attempt(String username, Supplier<Response> action) {
        return Html.attempt(action, reason -> person(username, false).data("error", reason));
    }

    private Response saved(String username) {
        return Redirect.to(base() + "/" + Redirect.encode(username) + "?saved=true");
    }

    private String base() {
        return "/courses/" + visit.course().slug + "/people";
    }
}
