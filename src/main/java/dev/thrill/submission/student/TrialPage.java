package dev.thrill.submission.student;

import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.grading.Trial;
import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Upload;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import dev.thrill.submission.custominput.Trials;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Runs the editor's program on the student's own input. A worker does it, so the page asks until it is done. */
@Path("/courses/{course}/problems/{problem}/trials")
@Produces(Html.MEDIA_TYPE)
public class TrialPage {
    private final CourseVisit visit;
    private final Visitor visitor;
    private final Trials trials;

    TrialPage(CourseVisit visit, Visitor visitor, Trials trials) {
        this.visit = visit;
        this.visitor = visitor;
        this.trials = trials;
    }

    @CheckedTemplate(basePath = "submission/student")
    static class Templates {
        static native TemplateInstance trial(Trial trial);

        static native TemplateInstance trialWaiting(ProblemHeading heading, long id);
    }

    @POST
    @Access(Rule.MEMBER)
    public TemplateInstance start(
            @RestPath String problem,
            @RestForm @Nullable String language,
            @RestForm @Nullable String source,
            @RestForm @Nullable String input) {
        ProblemHeading heading = ProblemHeading.of(visit, visit.problem(problem));
        String lines = Objects.requireNonNullElse(input, "").replace("\r\n", "\n");
        try {
            Upload upload = Editor.upload(language, source);
            return Templates.trialWaiting(
                    heading, trials.start(visitor.id(), upload, lines.endsWith("\n") ? lines : lines + "\n"));
        } catch (RejectedUploadException rejected) {
            throw Refusal.badRequest(rejected.reason());
        }
    }

    /** No content while it waits, which htmx takes as nothing to show. */
    @GET
    @Path("/{trial}")
    @Access(Rule.MEMBER)
    public Response result(@RestPath long trial) {
        return trials.result(visitor.id(), trial)
                .map(done -> Response.ok(Templates.trial(done).render()))
                .orElseGet(Response::noContent)
                .build();
    }
}
