package dev.thrill.board.projector;

import dev.thrill.board.leaderboard.BoardView;
import dev.thrill.board.leaderboard.Leaderboards;
import dev.thrill.course.Course;
import dev.thrill.course.CourseProblems;
import dev.thrill.platform.live.Live;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The class display. Its address is its only key. */
@Path("/display/{token}")
@Access(Rule.PUBLIC)
public class DisplayPage {
    private final CourseProblems problems;
    private final Leaderboards leaderboards;
    private final Live live;

    DisplayPage(CourseProblems problems, Leaderboards leaderboards, Live live) {
        this.problems = problems;
        this.leaderboards = leaderboards;
        this.live = live;
    }

    @CheckedTemplate(basePath = "board/projector")
    static class Templates {
        static native TemplateInstance display(Course course, List<ProjectedBoard> screens);

        static native TemplateInstance boards(Course course, List<ProjectedBoard> screens);
    }

    @GET
    @Produces(Html.MEDIA_TYPE)
    public TemplateInstance show(@RestPath String token) {
        Course course = course(token);
        return Templates.display(course, screens(course));
    }

    @GET
    @Path("/boards")
    @Produces(Html.MEDIA_TYPE)
    public TemplateInstance boards(@RestPath String token) {
        Course course = course(token);
        return Templates.boards(course, screens(course));
    }

    @GET
    @Path("/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<String> events(@RestPath String token) {
        return live.subscribe("board:" + course(token).id);
    }

    private List<ProjectedBoard> screens(Course course) {
        return problems.visible(course, false).stream()
                .map(problem ->
                        ProjectedBoard.of(problem, leaderboards.problem(course, problem.name(), BoardView.PUBLIC)))
                .toList();
    }

    private static Course course(String token) {
        return Course.withDisplayToken(Text.tidy(token, 200))
                .orElseThrow(() -> Refusal.notFound(
                        "This display link is wrong or has been replaced. The course's page has the present one."));
    }
}
