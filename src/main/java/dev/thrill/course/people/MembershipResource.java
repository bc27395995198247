package dev.thrill.course.people;

import dev.thrill.account.Visitor;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/memberships")
@Tag(name = "Accounts")
@Access(Rule.SIGNED_IN)
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class MembershipResource {
    public record JoinCode(@Nullable String joinCode) {}

    private final Joining joining;
    private final Visitor visitor;

    MembershipResource(Joining joining, Visitor visitor) {
        this.joining = joining;
        this.visitor = visitor;
    }

    @POST
    @Operation(summary = "Join another course")
    public JoinResource.Joined join(@Nullable JoinCode body) {
        return new JoinResource.Joined(
                visitor.username(),
                joining.as(visitor.account(), Text.body(body).joinCode()).slug);
    }
}
