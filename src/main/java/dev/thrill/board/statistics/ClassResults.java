package dev.thrill.board.statistics;

import dev.thrill.course.Course;
import dev.thrill.platform.database.Queries;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Measurement;
import dev.thrill.submission.StoredJson;
import dev.thrill.submission.report.Figures;
import dev.thrill.submission.report.Line;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole class's results on one problem. It sees through a freeze, so it is for staff alone. */
@ApplicationScoped
public class ClassResults {
    /** Most of a report is the references' curves, so the database picks out the measurements. */
    private static final String BEST = """
            select a.username, s.submission_id, s.step, cast(r.body -> 'measurements' as text)
            from standing s
                join member m using (course_id, account_id)
                join account a on a.id = s.account_id
                join report r on r.submission_id = s.submission_id and r.state = 'CURRENT'
            where s.course_id = ?1 and s.problem = ?2 and m.role = 'STUDENT'
                and (?3 = 0 or m.id in (select member_id from member_group where group_id = ?3))
            order by s.step desc, s.relative_time nulls last, s.submission_id""";

    private static final String ARRIVALS = """
            select account_id, step, min(uploaded_at)
            from submission join member m using (course_id, account_id)
            where course_id = ?1 and problem = ?2 and step is not null and m.role = 'STUDENT'
                and (?3 = 0 or m.id in (select member_id from member_group where group_id = ?3))
            group by account_id, step order by 3""";

    /** A student's best submission, and its times. */
    public record Curve(String username, long submissionId, int step, Line line) {
        /** Null if nothing was timed. */
        public Line.@Nullable Point farthest() {
            return line.points().isEmpty()
                    ? null
                    : line.points().get(line.points().size() - 1);
        }
    }

    record Best(String username, Long submissionId, Integer step, String measurements) {}

    /** Best first. */
    List<Curve> curves(Course course, Problem problem, long groupId) {
        return Queries.sql(Best.class, BEST, course.id, problem.name(), groupId).list().stream()
                .map(best -> new Curve(
                        best.username(),
                        best.submissionId(),
                        best.step(),
                        Figures.inCrowd(
                                best.step(), List.of(StoredJson.read(best.measurements(), Measurement[].class)))))
                .toList();
    }

    StepsOverTime spread(Course course, Problem problem, long groupId) {
        return StepsOverTime.of(
                Queries.sql(StepsOverTime.Arrival.class, ARRIVALS, course.id, problem.name(), groupId)
                        .list(),
                problem.steps().size());
    }
}
