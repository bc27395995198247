package dev.thrill.submission.similarity;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import dev.thrill.problem.Problem;
import dev.thrill.submission.Submission;
import dev.thrill.submission.SubmissionFile;
import dev.thrill.submission.review.ReviewedProblems;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The list of similar pairs, and one pair side by side. */
@Path("/courses/{course}/similarity")
@Produces(Html.MEDIA_TYPE)
@Access(Rule.STAFF)
public class SimilarityPages {
    @CheckedTemplate(basePath = "submission/similarity")
    static class Templates {
        static native TemplateInstance leads(
                Course course, List<Problem> problems, String problem, @Nullable Leads leads);

        static native TemplateInstance pair(Course course, String problem, Leads.Lead lead, List<Listing> listings);
    }

    /** One side's source. */
    public record Listing(Leads.Side side, List<SourceLine> lines) {
        static Listing of(Leads.Side side) {
            List<String> text = Objects.requireNonNullElse(
                            SubmissionFile.<SubmissionFile>findById(side.submissionId()).source, "")
                    .lines()
                    .toList();
            Set<Integer> matched = Set.copyOf(side.lines());
            return new Listing(
                    side,
                    IntStream.range(0, text.size())
                            .mapToObj(index -> new SourceLine(text.get(index), matched.contains(index + 1)))
                            .toList());
        }
    }

    /** A line, and whether the other program has its like. */
    public record SourceLine(String text, boolean matched) {}

    private final CourseVisit visit;
    private final ReviewedProblems problems;
    private final SimilarityChecks checks;

    SimilarityPages(CourseVisit visit, ReviewedProblems problems, SimilarityChecks checks) {
        this.visit = visit;
        this.problems = problems;
        this.checks = checks;
    }

    @GET
    public TemplateInstance leads(@RestQuery @Nullable String problem, @BeanParam Paging paging) {
        Course course = visit.course();
        Optional<Problem> chosen = problems.chosen(course, problem);
        return Templates.leads(
                course,
                problems.of(course),
                chosen.map(Problem::name).orElse(""),
                chosen.flatMap(found -> checks.leads(course, found, paging)).orElse(null));
    }

    @POST
    public Response start(@RestForm @Nullable String problem) {
        Problem known = problems.require(visit.course(), problem);
        checks.start(visit.course(), known);
        return Redirect.to("/courses/" + visit.course().slug + "/similarity?problem=" + Redirect.encode(known.name()));
    }

    @GET
    @Path("{pair}")
    public TemplateInstance pair(@RestPath long pair) {
        Leads.Lead lead = checks.lead(visit.course(), pair);
        String problem = Submission.<Submission>findById(lead.first().submissionId()).problem;
        return Templates.pair(
                visit.course(), problem, lead, List.of(Listing.of(lead.first()), Listing.of(lead.second())));
    }
}
