package dev.thrill.course.people;

import dev.thrill.course.Member;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/accounts")
@Tag(name = "Accounts")
@Access(Rule.PUBLIC)
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class JoinResource {
    public record NewAccount(
            @Nullable String username,
            @Nullable String password,
            @Nullable String joinCode,
            @Nullable String name) {}

    public record Joined(String username, String course) {}

    private final Joining joining;

    JoinResource(Joining joining) {
        this.joining = joining;
    }

    @POST
    @SecurityRequirements
    @ResponseStatus(201)
    @APIResponseSchema(value = Joined.class, responseCode = "201")
    @Operation(summary = "Make an account, as a student of the course with this join code")
    public Joined createAccount(@Nullable NewAccount body) {
        NewAccount wanted = Text.body(body);
        Member member = joining.asNewAccount(wanted.joinCode(), wanted.username(), wanted.password(), wanted.name());
        return new Joined(member.account.username, member.course.slug);
    }
}
