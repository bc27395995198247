package dev.thrill.course.people;

import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/courses/{course}/members")
@Tag(name = "People")
@Access(Rule.STAFF)
@Produces(MediaType.APPLICATION_JSON)
public class MemberResource {
    public record PasswordLink(String url) {}

    private final People people;
    private final ResetLinks resetLinks;

    MemberResource(People people, ResetLinks resetLinks) {
        this.people = people;
        this.resetLinks = resetLinks;
    }

    @GET
    @Operation(summary = "List a course's people")
    public Page<MemberDetails> list(
            @BeanParam Paging paging,
            @RestQuery @Nullable String search,
            @RestQuery @Nullable String group,
            @RestQuery @Nullable String role) {
        return people.page(paging, search, group, role);
    }

    @PUT
    @Path("/{username}")
    @Access(Rule.LECTURER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add someone, or change their role or group")
    public MemberDetails put(@RestPath String username, People.@Nullable MemberChange body) {
        return people.put(username, Text.body(body));
    }

    @DELETE
    @Path("/{username}")
    @Access(Rule.LECTURER)
    @Operation(summary = "Take someone out of the course, keeping their submissions")
    public void remove(@RestPath String username) {
        people.remove(username);
    }

    @DELETE
    @Path("/{username}/nickname")
    @Operation(summary = "Put someone's pseudonym back in place of their nickname")
    public void resetNickname(@RestPath String username) {
        people.resetNickname(username);
    }

    @POST
    @Path("/{username}/password-link")
    @Operation(summary = "Issue a one-time link that claims the account or resets its password")
    public PasswordLink passwordLink(@RestPath String username) {
        return new PasswordLink(resetLinks.issue(username));
    }
}
