package dev.thrill.submission.student;

import dev.thrill.account.Visitor;
import dev.thrill.course.CourseVisit;
import dev.thrill.language.Upload;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.submission.ReferenceAccess;
import dev.thrill.submission.Submission;
import dev.thrill.submission.Submissions;
import dev.thrill.submission.Uploads;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The statement, the ladder and the editor, and the references for those who may read them. */
@Path("/courses/{course}/problems/{problem}")
@Produces(Html.MEDIA_TYPE)
public class ProblemPage {
    private final CourseVisit visit;
    private final Visitor visitor;
    private final Workspaces workspaces;
    private final Submissions submissions;
    private final ReferenceAccess references;

    ProblemPage(
            CourseVisit visit,
            Visitor visitor,
            Workspaces workspaces,
            Submissions submissions,
            ReferenceAccess references) {
        this.visit = visit;
        this.visitor = visitor;
        this.workspaces = workspaces;
        this.submissions = submissions;
        this.references = references;
    }

    @CheckedTemplate(basePath = "submission/student")
    static class Templates {
        static native TemplateInstance problem(Workspaces.Workspace page, Editor editor, @Nullable String error);

        static native TemplateInstance reference(ProblemHeading heading, Step step, String source);
    }

    @GET
    @Access(Rule.MEMBER)
    public TemplateInstance show(@RestPath("problem") String name) {
        Problem problem = visit.problem(name);
        return Templates.problem(workspaces.of(problem), workspaces.editor(problem), null);
    }

    /** The form posts to the page's own address, so that signing in again leads back to the draft. */
    @POST
    @Access(Rule.MEMBER)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(
            @RestPath("problem") String name,
            @RestForm("file") @Nullable List<FileUpload> file,
            @RestForm @Nullable String language,
            @RestForm @Nullable String source,
            @RestForm @Nullable String step) {
        Problem problem = visit.problem(name);
        return Html.attempt(
                () -> {
                    Upload upload = language == null ? Uploads.read(file) : Editor.upload(language, source);
                    Submission stored =
                            submissions.submit(visit.course(), visitor.account(), problem, upload, Uploads.step(step));
                    return Redirect.to("/submissions/" + stored.id);
                },
                reason -> {
                    Editor editor = workspaces.editor(problem);
                    return Templates.problem(
                            workspaces.of(problem),
                            language == null || source == null ? editor : editor.holding(language, source),
                            reason);
                });
    }

    @GET
    @Path("/references/{step}")
    @Access(Rule.MEMBER)
    public TemplateInstance reference(@RestPath("problem") String name, @RestPath int step) {
        Problem problem = visit.problem(name);
        if (step < 0 || step > problem.topStep()) {
            throw Refusal.notFound("This ladder has steps 0 to " + problem.topStep() + ".");
        }
        if (!references.mayRead(visit.course(), visitor.account(), visit.isStaff(), name, step)) {
            throw Refusal.forbidden("This course has not opened that reference to you.");
        }
        Step rung = problem.step(step);
        return Templates.reference(ProblemHeading.of(visit, problem), rung, TextFiles.read(rung.reference()));
    }
}
