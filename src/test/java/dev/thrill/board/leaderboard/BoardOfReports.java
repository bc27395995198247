package dev.thrill.board.leaderboard;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.problem.ProblemSets;
import java.util.List;
import java.util.stream.IntStream;

/** A problem's board with no database, for tests and for the benchmark. */
public final class BoardOfReports {
    private BoardOfReports() {}

    /** @param first the course's first report, whose references set the scale */
    public static List<Board.Entry> of(Report first, List<Report> reports) {
        return BoardEntries.of(
                IntStream.range(0, reports.size())
                        .mapToObj(index -> result(index, reports.get(index)))
                        .sorted(Result.BEST_FIRST)
                        .toList(),
                ReferenceSpeedUps.of(ProblemSets.named(first.problem()), first));
    }

    private static Result result(long id, Report report) {
        Scaling.Pace pace = report.scaling().pace();
        return new Result(
                id,
                "Student " + id,
                report.problem(),
                id,
                report.step(),
                report.language(),
                pace.relativeTime(),
                pace.noise(),
                pace.speedUpOverFirstStep());
    }
}
