package dev.thrill.submission.marks;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Group;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Points;
import dev.thrill.course.roster.ReadingOptions;
import dev.thrill.course.roster.TableUpload;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The pages of marks: the sheet, one mark with its override, and filling in a gradebook. */
@Path("/courses/{course}/marks")
@Produces(Html.MEDIA_TYPE)
@Access(Rule.STAFF)
public class MarksPages {
    @CheckedTemplate(basePath = "submission/marks")
    static class Templates {
        static native TemplateInstance sheet(
                Course course,
                boolean lecturer,
                MarkSheets.Paged sheet,
                List<String> groups,
                String group,
                String query);

        static native TemplateInstance mark(
                Course course,
                Assignment assignment,
                Account student,
                Mark mark,
                List<String> working,
                List<Awaited> awaiting,
                Typed typed,
                @Nullable String error);

        static native TemplateInstance gradebook(
                Course course,
                List<Assignment> assignments,
                Gradebook.@Nullable Preview preview,
                @Nullable String error);
    }

    @TemplateExtension
    static List<Awaited> firstAwaited(List<Awaited> all, int most) {
        return all.subList(0, Math.min(most, all.size()));
    }

    /** What was typed into a form that is shown again. */
    public record Typed(@Nullable String points, @Nullable String reason) {}

    private final CourseVisit visit;
    private final MarkSheets sheets;
    private final Marking marking;
    private final Marks marks;
    private final AwaitedResults awaited;

    MarksPages(CourseVisit visit, MarkSheets sheets, Marking marking, Marks marks, AwaitedResults awaited) {
        this.visit = visit;
        this.sheets = sheets;
        this.marking = marking;
        this.marks = marks;
        this.awaited = awaited;
    }

    @GET
    public TemplateInstance sheet(@RestQuery @Nullable String group, @BeanParam Paging paging) {
        Course course = visit.course();
        String chosen = Objects.requireNonNullElse(group, "");
        return Templates.sheet(
                course,
                visit.isLecturer(),
                sheets.page(course, chosen, paging),
                Group.namesIn(course),
                chosen,
                "?group=" + Redirect.encode(chosen) + "&");
    }

    @GET
    @Path("{problem}/{username}")
    public TemplateInstance mark(@RestPath String problem, @RestPath String username) {
        return markPage(problem, username, new Typed(null, null), null);
    }

    @POST
    @Path("{problem}/{username}")
    public Response override(
            @RestPath String problem,
            @RestPath String username,
            @RestForm @Nullable String points,
            @RestForm @Nullable String reason,
            @RestForm boolean remove) {
        return Html.change(
                () -> marking.override(
                        problem,
                        username,
                        remove ? null : Points.parse(Objects.requireNonNullElse(points, "")),
                        reason),
                "/courses/" + visit.course().slug + "/marks/" + problem + "/" + Redirect.encode(username),
                error -> markPage(problem, username, new Typed(points, reason), error));
    }

    @GET
    @Path("gradebook")
    public TemplateInstance gradebook() {
        return gradebookPage(null, null);
    }

    @POST
    @Path("gradebook")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response fill(
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String problem,
            @RestForm @Nullable String column,
            @RestForm @Nullable String worth,
            @RestForm @Nullable String scale,
            @RestForm @Nullable String encoding,
            @RestForm List<String> use,
            @RestQuery boolean download)
            throws IOException {
        byte[] bytes = TableUpload.read(file);
        try {
            GradebookOptions options =
                    GradebookOptions.typed(problem, column, worth, scale, ReadingOptions.typed(encoding, use));
            return download && file != null
                    ? marking.fillGradebook(bytes, options, "filled-" + file.fileName())
                    : Response.ok(gradebookPage(marking.previewGradebook(bytes, options), null)
                                    .render())
                            .build();
        } catch (Refusal refusal) {
            // Not an error status: htmx then shows the reason beside the form, which keeps its file.
            return Response.ok(gradebookPage(null, refusal.reason()).render()).build();
        }
    }

    private TemplateInstance markPage(String problem, String username, Typed typed, @Nullable String error) {
        Assignment assignment = marking.assignment(problem);
        Account student = visit.memberNamed(username).account;
        List<Awaited> awaiting = awaited.of(visit.course(), student).stream()
                .filter(each -> each.problem().equals(assignment.problem))
                .toList();
        WorkedMark worked = marks.worked(assignment, student);
        return Templates.mark(
                visit.course(), assignment, student, worked.mark(), worked.working(), awaiting, typed, error);
    }

    private TemplateInstance gradebookPage(Gradebook.@Nullable Preview preview, @Nullable String error) {
        return Templates.gradebook(visit.course(), Assignment.in(visit.course()), preview, error);
    }
}
