package dev.thrill.board.statistics;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Group;
import dev.thrill.grading.Report;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import dev.thrill.submission.Submission;
import dev.thrill.submission.report.Figure;
import dev.thrill.submission.report.Figures;
import dev.thrill.submission.student.ProblemHeading;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The tutor's view of a problem: the whole class's curves on one chart, and its steps over time. */
@Path("/courses/{course}/problems/{problem}/class")
@Produces(Html.MEDIA_TYPE)
public class ClassResultsPage {
    private final CourseVisit visit;
    private final ClassResults cohort;

    ClassResultsPage(CourseVisit visit, ClassResults cohort) {
        this.visit = visit;
        this.cohort = cohort;
    }

    @CheckedTemplate(basePath = "board/statistics")
    static class Templates {
        static native TemplateInstance cohort(
                ProblemHeading heading,
                List<Group> groups,
                String chosen,
                List<ClassResults.Curve> curves,
                Figure figure,
                StepsOverTime spread);
    }

    @GET
    @Access(Rule.STAFF)
    public TemplateInstance show(@RestPath("problem") String name, @RestQuery("group") @Nullable String groupName) {
        Course course = visit.course();
        Problem problem = visit.problem(name);
        String chosen = Text.optionalLine("The group", groupName, 100);
        long groupId = Group.filterId(course, chosen);
        List<ClassResults.Curve> curves = cohort.curves(course, problem, groupId);
        Report leader = curves.stream()
                .findFirst()
                .flatMap(curve -> Submission.<Submission>findByIdOptional(curve.submissionId()))
                .flatMap(Submission::report)
                .orElse(null);
        return Templates.cohort(
                ProblemHeading.of(visit, problem),
                Group.in(course),
                chosen,
                curves,
                Figures.crowd(curves.stream().map(ClassResults.Curve::line).toList(), leader),
                cohort.spread(course, problem, groupId));
    }
}
