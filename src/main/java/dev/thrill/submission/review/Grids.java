package dev.thrill.submission.review;

import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.course.roster.Students;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Paging;
import dev.thrill.problem.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out who stands where, from one query over a problem's submissions. */
@ApplicationScoped
class Grids {
    private static final String TALLIES = """
            with arrival as (
                select distinct on (account_id) account_id, id from submission
                where course_id = ?1 and problem = ?2 and step is not null
                order by account_id, step desc, id)
            select s.account_id, s.step, count(*), max(s.id), count(*) filter (where s.id > coalesce(arrival.id, 0))
            from submission s left join arrival using (account_id)
            where s.course_id = ?1 and s.problem = ?2 and (s.step is not null or s.verdict <> 'JUDGE_ERROR')
            group by 1, 2""";

    record Tally(Long accountId, @Nullable Integer step, Long submissions, Long latest, Long sinceProgress) {}

    Grid of(Course course, Problem problem, @Nullable String group, boolean onlyStuck, Paging paging) {
        Map<Long, List<Tally>> tallies = Queries.sql(Tally.class, TALLIES, course.id, problem.name()).list().stream()
                .collect(Collectors.groupingBy(Tally::accountId));
        List<@Nullable Integer> steps = new ArrayList<>();
        steps.add(null);
        // A submission may stand on a step that a later version of the problem has dropped.
        int top = tallies.values().stream()
                .flatMap(List::stream)
                .map(Tally::step)
                .filter(Objects::nonNull)
                .reduce(problem.topStep(), Math::max);
        IntStream.rangeClosed(0, top).forEach(steps::add);
        List<Grid.Row> rows = Students.of(course, group).list().stream()
                .map(student -> row(student, tallies.getOrDefault(student.account.id, List.of()), steps, problem))
                .toList();
        List<Grid.Row> started = rows.stream().filter(Grid.Row::started).toList();
        return new Grid(
                steps.stream().map(step -> level(step, started, problem)).toList(),
                rows.size() - started.size(),
                paging.of(onlyStuck ? rows.stream().filter(Grid.Row::stuck).toList() : rows));
    }

    private static Grid.Row row(Member student, List<Tally> tallies, List<@Nullable Integer> steps, Problem problem) {
        Integer highest = tallies.stream()
                .map(Tally::step)
                .filter(Objects::nonNull)
                .max(Integer::compare)
                .orElse(null);
        long since = tallies.stream().mapToLong(Tally::sinceProgress).sum();
        boolean stuck = since >= Grid.STUCK_AFTER && (highest == null || highest < problem.topStep());
        List<Grid.Cell> cells = steps.stream()
                .map(step -> tallies.stream()
                        .filter(tally -> Objects.equals(tally.step, step))
                        .findFirst()
                        .map(tally -> new Grid.Cell(
                                step, tally.submissions, tally.latest, step != null && step.equals(highest)))
                        .orElseGet(() -> new Grid.Cell(step, 0, null, false)))
                .toList();
        return new Grid.Row(Author.of(student.account), Students.groupOf(student), highest, since, stuck, cells);
    }

    private static Grid.Level level(@Nullable Integer step, List<Grid.Row> started, Problem problem) {
        List<Grid.Row> here =
                started.stream().filter(row -> Objects.equals(row.step(), step)).toList();
        String name = step == null
                ? "Not accepted"
                : step <= problem.topStep() ? problem.step(step).name() : "Former step";
        return new Grid.Level(
                step, name, here.size(), here.stream().filter(Grid.Row::stuck).count());
    }
}
