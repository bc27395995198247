package dev.thrill.board.leaderboard;

import dev.thrill.account.Visitor;
import dev.thrill.course.Course;
import dev.thrill.course.CourseProblems;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Group;
import dev.thrill.course.Member;
import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Redirect;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import dev.thrill.submission.student.ProblemHeading;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A problem's leaderboard and the course's, by language and group. */
@Path("/courses/{course}")
@Produces(Html.MEDIA_TYPE)
@Access(Rule.MEMBER)
public class LeaderboardPage {
    private final CourseVisit visit;
    private final Visitor visitor;
    private final Leaderboards leaderboards;
    private final CourseProblems problems;

    LeaderboardPage(CourseVisit visit, Visitor visitor, Leaderboards leaderboards, CourseProblems problems) {
        this.visit = visit;
        this.visitor = visitor;
        this.leaderboards = leaderboards;
        this.problems = problems;
    }

    /**
     * What stands above either board.
     *
     * @param member the reader; null for an admin who has not joined
     * @param rank the reader's, on whichever page it falls; null if they are not on this board
     */
    public record Controls(
            String path,
            BoardView view,
            List<String> groups,
            @Nullable Instant frozenAt,
            @Nullable Member member,
            @Nullable Integer rank) {

        public List<String> languages() {
            return Languages.all().stream().map(Language::id).toList();
        }

        public boolean filtered() {
            return view.group() != null || view.language() != null;
        }

        /** This board's address, ready for a page number. */
        public String url() {
            return path + "?language=" + Redirect.encode(Objects.requireNonNullElse(view.language(), "")) + "&group="
                    + Redirect.encode(Objects.requireNonNullElse(view.group(), "")) + "&";
        }
    }

    @CheckedTemplate(basePath = "board/leaderboard")
    static class Templates {
        static native TemplateInstance leaderboard(
                ProblemHeading heading, Controls controls, Page<ChaseBoard.Runner> page, boolean deserted, long reader);

        static native TemplateInstance overall(
                Course course,
                boolean staff,
                Controls controls,
                List<Problem> problems,
                Page<OverallBoard.Entry> page,
                long reader);
    }

    @GET
    @Path("/problems/{problem}/leaderboard")
    public TemplateInstance problem(
            @RestPath("problem") String name,
            @RestQuery @Nullable String language,
            @RestQuery @Nullable String group,
            @BeanParam Paging paging) {
        Problem problem = visit.problem(name);
        ProblemHeading heading = ProblemHeading.of(visit, problem);
        BoardView view = view(language, group);
        Board board = leaderboards.problem(visit.course(), name, view);
        Stream<Integer> rank = board.entries().stream()
                .filter(entry -> entry.accountId() == visitor.id())
                .map(Board.Entry::rank);
        return Templates.leaderboard(
                heading,
                controls(heading.path() + "/leaderboard", view, board.frozenAt(), rank),
                paging.of(ChaseBoard.of(board, problem).runners()),
                board.entries().isEmpty(),
                visitor.id());
    }

    @GET
    @Path("/leaderboard")
    public TemplateInstance overall(
            @RestQuery @Nullable String language, @RestQuery @Nullable String group, @BeanParam Paging paging) {
        Course course = visit.course();
        BoardView view = view(language, group);
        OverallBoard board = leaderboards.overall(course, view);
        Stream<Integer> rank = board.entries().stream()
                .filter(entry -> entry.accountId() == visitor.id())
                .map(OverallBoard.Entry::rank);
        return Templates.overall(
                course,
                visit.isStaff(),
                controls("/courses/" + course.slug + "/leaderboard", view, board.frozenAt(), rank),
                problems.visible(course, false),
                paging.of(board.entries()),
                visitor.id());
    }

    private BoardView view(@Nullable String language, @Nullable String group) {
        String chosenLanguage = Text.optionalLine("The language", language, 40);
        return new BoardView(visit.isStaff(), Text.optionalLine("The group", group, 100), chosenLanguage);
    }

    private Controls controls(String path, BoardView view, @Nullable Instant frozenAt, Stream<Integer> rank) {
        List<String> groups = Group.namesIn(visit.course());
        return new Controls(
                path,
                view,
                groups,
                frozenAt,
                visit.member().orElse(null),
                rank.findFirst().orElse(null));
    }
}
