package dev.thrill.board.leaderboard;

import dev.thrill.course.CourseVisit;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Rule;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/courses/{course}")
@Tag(name = "Leaderboards")
@Access(Rule.MEMBER)
@Produces(MediaType.APPLICATION_JSON)
public class LeaderboardResource {
    /** A whole class fits on the first page. */
    private static final int DEFAULT_SIZE = 1_000;

    public record ProblemLeaderboard(
            List<Board.Entry> entries,
            int page,
            boolean more,
            List<Board.PaceSetter> paceSetters,
            @Nullable Instant frozenAt) {}

    public record OverallLeaderboard(
            List<OverallBoard.Entry> entries,
            int page,
            boolean more,
            @Nullable Instant frozenAt) {}

    /** The query of a leaderboard. */
    public static class Filter {
        @RestQuery
        @Nullable
        String group;

        @RestQuery
        @Nullable
        String language;

        /** Staff must ask to see through a freeze, so that a script of theirs does not publish it by accident. */
        @RestQuery
        boolean live;
    }

    private final CourseVisit visit;
    private final Leaderboards leaderboards;

    LeaderboardResource(CourseVisit visit, Leaderboards leaderboards) {
        this.visit = visit;
        this.leaderboards = leaderboards;
    }

    @GET
    @Path("/problems/{problem}/leaderboard")
    @Operation(summary = "Read one problem's leaderboard")
    public ProblemLeaderboard problem(@RestPath String problem, @BeanParam Filter filter, @BeanParam Paging paging) {
        Board board =
                leaderboards.problem(visit.course(), visit.problem(problem).name(), view(filter));
        Page<Board.Entry> page = paging.of(board.entries(), DEFAULT_SIZE);
        return new ProblemLeaderboard(page.items(), page.page(), page.more(), board.paceSetters(), board.frozenAt());
    }

    @GET
    @Path("/leaderboard")
    @Operation(summary = "Read the leaderboard over all open problems")
    public OverallLeaderboard overall(@BeanParam Filter filter, @BeanParam Paging paging) {
        OverallBoard board = leaderboards.overall(visit.course(), view(filter));
        Page<OverallBoard.Entry> page = paging.of(board.entries(), DEFAULT_SIZE);
        return new OverallLeaderboard(page.items(), page.page(), page.more(), board.frozenAt());
    }

    private BoardView view(Filter filter) {
        if (filter.live && !visit.isStaff()) {
            throw Refusal.forbidden("Only staff can see through a freeze.");
        }
        return new BoardView(filter.live, filter.group, filter.language);
    }
}
