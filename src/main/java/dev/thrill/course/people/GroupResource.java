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
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/courses/{course}/groups")
@Tag(name = "People")
@Access(Rule.LECTURER)
@Produces(MediaType.APPLICATION_JSON)
public class GroupResource {
    public record GroupName(@Nullable String name) {}

    private final Groups groups;

    GroupResource(Groups groups) {
        this.groups = groups;
    }

    @GET
    @Access(Rule.MEMBER)
    @Operation(summary = "List the tutorial groups")
    public Page<Groups.GroupSummary> list(@BeanParam Paging paging) {
        return paging.of(groups.all());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponseSchema(value = Groups.GroupSummary.class, responseCode = "201")
    @Operation(summary = "Make a group")
    public Groups.GroupSummary create(@Nullable GroupName body) {
        return groups.create(Text.body(body).name());
    }

    @PUT
    @Path("/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename a group")
    public void rename(@RestPath long id, @Nullable GroupName body) {
        groups.rename(id, Text.body(body).name());
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Delete a group; its people stay in the course")
    public void delete(@RestPath long id) {
        groups.delete(id);
    }
}
