package dev.thrill.course.assignment;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/courses/{course}/assignments")
@Tag(name = "Assignments")
@Produces(MediaType.APPLICATION_JSON)
public class AssignmentResource {
    public record AssignmentDetails(
            String problem,
            String title,
            Instant opensAt,
            Instant dueAt,
            List<BigDecimal> points,
            int latePenaltyPercent,
            @Nullable Integer maxAttempts) {
        static AssignmentDetails of(Assignment assignment) {
            return new AssignmentDetails(
                    assignment.problem,
                    assignment.title,
                    assignment.opensAt,
                    assignment.dueAt,
                    assignment.points,
                    assignment.latePenaltyPercent,
                    assignment.maxAttempts);
        }
    }

    /** The warning is null unless the change lets someone who could read the references earn more. */
    public record SavedAssignment(
            @JsonUnwrapped AssignmentDetails assignment,
            @Nullable String warning) {}

    /** The warning is null unless the student could already read the references. */
    public record SavedExtension(
            @JsonUnwrapped Assignments.ExtensionDetails extension,
            @Nullable String warning) {}

    public record NewExtension(
            @Nullable String dueAt, @Nullable String reason) {}

    private final Assignments assignments;

    AssignmentResource(Assignments assignments) {
        this.assignments = assignments;
    }

    @GET
    @Access(Rule.MEMBER)
    @Operation(summary = "List the assignments; students get those that have opened")
    public Page<AssignmentDetails> list(@BeanParam Paging paging) {
        return paging.of(assignments.visible()).map(AssignmentDetails::of);
    }

    @GET
    @Path("/{problem}")
    @Access(Rule.MEMBER)
    @Operation(summary = "Read an assignment")
    public AssignmentDetails read(@RestPath String problem) {
        return AssignmentDetails.of(assignments.require(problem));
    }

    @PUT
    @Path("/{problem}")
    @Access(Rule.LECTURER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set or change the assignment on a problem")
    public SavedAssignment put(@RestPath String problem, @Nullable AssignmentTerms body) {
        Assignments.Saved<Assignment> saved = assignments.put(problem, Text.body(body));
        return new SavedAssignment(AssignmentDetails.of(saved.value()), saved.warning());
    }

    @DELETE
    @Path("/{problem}")
    @Access(Rule.LECTURER)
    @Operation(summary = "Delete an assignment, leaving its problem as free practice")
    public void delete(@RestPath String problem) {
        assignments.delete(problem);
    }

    @GET
    @Path("/{problem}/extensions")
    @Access(Rule.STAFF)
    @Operation(summary = "List the extensions")
    public Page<Assignments.ExtensionDetails> extensions(@RestPath String problem, @BeanParam Paging paging) {
        return assignments.extensions(problem, paging);
    }

    @PUT
    @Path("/{problem}/extensions/{username}")
    @Access(Rule.STAFF)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give one student a later due time")
    public SavedExtension extend(@RestPath String problem, @RestPath String username, @Nullable NewExtension body) {
        NewExtension wanted = Text.body(body);
        Assignments.Saved<Assignments.ExtensionDetails> saved =
                assignments.extend(problem, username, wanted.dueAt(), wanted.reason());
        return new SavedExtension(saved.value(), saved.warning());
    }

    @DELETE
    @Path("/{problem}/extensions/{username}")
    @Access(Rule.STAFF)
    @Operation(summary = "Withdraw an extension")
    public void withdrawExtension(@RestPath String problem, @RestPath String username) {
        assignments.withdrawExtension(problem, username);
    }
}
