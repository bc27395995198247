package dev.thrill.course.people;

import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/courses/{course}/profile")
@Tag(name = "Leaderboards")
@Access(Rule.MEMBER)
@Produces(MediaType.APPLICATION_JSON)
public class ProfileResource {
    private final Profiles profiles;

    ProfileResource(Profiles profiles) {
        this.profiles = profiles;
    }

    @GET
    @Operation(summary = "Read your role, group and leaderboard name")
    public MemberDetails read() {
        return profiles.own();
    }

    @PATCH
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Choose a nickname, or opt out of the leaderboards")
    public MemberDetails change(Profiles.@Nullable ProfileChange body) {
        return profiles.change(Text.body(body));
    }
}
