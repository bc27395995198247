package dev.thrill.submission;

import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.grading.Verdict;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/courses/{course}/submissions")
@Tag(name = "Submissions")
@Access(Rule.MEMBER)
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {
    public record SubmissionSummary(
            long id,
            String problem,
            String username,
            @Nullable String language,
            Instant uploadedAt,
            Status status,
            @Nullable Verdict verdict,
            @Nullable Integer step) {
        static SubmissionSummary of(Submission submission) {
            return new SubmissionSummary(
                    submission.id,
                    submission.problem,
                    submission.account.username,
                    submission.language,
                    submission.uploadedAt,
                    submission.status,
                    submission.verdict,
                    submission.step);
        }
    }

    private final CourseVisit visit;
    private final Visitor visitor;

    HistoryResource(CourseVisit visit, Visitor visitor) {
        this.visit = visit;
        this.visitor = visitor;
    }

    @GET
    @Operation(summary = "List submissions, newest first: your own, or for staff everyone's")
    public Page<SubmissionSummary> list(
            @BeanParam Paging paging, @RestQuery @Nullable String problem, @RestQuery @Nullable String username) {
        Map<String, Object> wanted = new TreeMap<>(Map.of("course.id", visit.course().id));
        if (problem != null) {
            wanted.put("problem", problem);
        }
        if (!visit.isStaff()) {
            wanted.put("account.id", visitor.id());
        } else if (username != null) {
            wanted.put("account.id", visit.memberNamed(username).account.id);
        }
        List<String> fields = List.copyOf(wanted.keySet());
        String conditions = IntStream.range(0, fields.size())
                .mapToObj(index -> "s." + fields.get(index) + " = ?" + (index + 1))
                .collect(Collectors.joining(" and "));
        PanacheQuery<Submission> query = Submission.find(
                "from Submission s join fetch s.account where " + conditions + " order by s.id desc",
                wanted.values().toArray());
        return paging.of(query).map(SubmissionSummary::of);
    }
}
