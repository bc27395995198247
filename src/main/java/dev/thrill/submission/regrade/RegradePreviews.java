package dev.thrill.submission.regrade;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.grading.Verdict;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.submission.marks.Mark;
import dev.thrill.submission.marks.MarkSheets;
import dev.thrill.submission.marks.Marks;
import dev.thrill.submission.review.Author;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what a regrade would change, or did. */
@ApplicationScoped
class RegradePreviews {
    private static final String CHANGED =
            "a.verdict <> JUDGE_ERROR and (a.verdict <> b.verdict or a.step is distinct from b.step)";

    /** The limits have each report looked up by its key. With a plain join PostgreSQL reads every course's reports. */
    private static final String BEFORE_AND_AFTER = """
            left join lateral (
                select o.id as id, o.verdict as verdict, o.step as step from StoredReport o
                where o.id = i.before.id order by o.id limit 1) b
            left join lateral (
                select n.id as id, n.verdict as verdict, n.step as step from StoredReport n
                where n.id = i.after.id order by n.id limit 1) a""";

    private static final String SUMMARIES = """
            select r, count(i.id), count(a.id), count(a.id) filter (where %s), count(a.id) filter (where a.verdict = JUDGE_ERROR)
            from Regrade r left join RegradeItem i on i.regradeId = r.id %s
            where r.courseId = ?1 and (?2 is null or r.id = ?2)
            group by r order by r.id desc""".formatted(CHANGED, BEFORE_AND_AFTER);
    private static final String ITEMS = """
            select s.id, s.account.username, s.stepOverride, b.id, b.verdict, b.step, a.id, a.verdict, a.step
            from RegradeItem i join i.submission s %s
            where i.regradeId = ?1 and i.after.id is not null and s.course.id = ?2 and s.problem = ?3
            order by case when %s then 0 when a.verdict = JUDGE_ERROR then 1 else 2 end, i.id""".formatted(BEFORE_AND_AFTER, CHANGED);
    private static final String MOVES = """
            select s.id, s.account.id, a.step from RegradeItem i join i.submission s %s
            where i.regradeId = ?1 and s.course.id = ?2 and s.problem = ?3 and s.stepOverride is null
                and a.verdict <> JUDGE_ERROR and s.step is distinct from a.step""".formatted(BEFORE_AND_AFTER);
    private static final String TRY_STEPS = """
            update submission s set step = moved.step from unnest(?1, ?2) as moved (id, step) where s.id = moved.id""";

    /** A submission whose step applying would change. */
    record Move(Long submissionId, Long accountId, @Nullable Integer step) {}

    record Counts(Regrade regrade, Long submissions, Long graded, Long changed, Long failed) {
        RegradeSummary summary() {
            String open = graded < submissions ? RegradeSummary.RUNNING : RegradeSummary.READY;
            String state = regrade.state == Regrade.State.OPEN
                    ? open
                    : regrade.state.name().toLowerCase(Locale.ROOT);
            return new RegradeSummary(
                    regrade.id,
                    regrade.problem,
                    regrade.submissionId,
                    regrade.onlyOutdated,
                    state,
                    regrade.createdAt,
                    submissions,
                    graded,
                    changed,
                    failed);
        }
    }

    /** One submission's old and new results. A step that staff set stays in force whatever they are. */
    public record Comparison(
            Long submissionId,
            String username,
            @Nullable Integer stepOverride,
            Long oldReportId,
            Verdict oldVerdict,
            @Nullable Integer oldStep,
            Long newReportId,
            Verdict newVerdict,
            @Nullable Integer newStep) {

        @JsonProperty
        public boolean changed() {
            return newVerdict != Verdict.JUDGE_ERROR && (oldVerdict != newVerdict || !Objects.equals(oldStep, newStep));
        }
    }

    /** A mark that applying would change. It may be for a later assignment, which gains or loses free late days. */
    public record MarkChange(@JsonUnwrapped Author student, String problem, BigDecimal before, BigDecimal after) {}

    private final Marks marks;

    RegradePreviews(Marks marks) {
        this.marks = marks;
    }

    Page<RegradeSummary> all(Course course, Paging paging) {
        return paging.of(Queries.hql(Counts.class, SUMMARIES, course.id, (Long) null))
                .map(Counts::summary);
    }

    RegradeSummary one(Course course, long id) {
        return Queries.hql(Counts.class, SUMMARIES, course.id, id)
                .uniqueResultOptional()
                .orElseThrow(Regrade::notFound)
                .summary();
    }

    /** Those graded so far, with the changes first. */
    Page<Comparison> comparisons(Course course, RegradeSummary regrade, Paging paging) {
        return paging.of(Queries.hql(Comparison.class, ITEMS, regrade.id(), course.id, regrade.problem()));
    }

    /** Empty unless it is ready. The new steps are tried in a transaction that is undone, so the rules of marking are the real ones. */
    List<MarkChange> markChanges(Course course, RegradeSummary regrade) {
        if (!regrade.state().equals(RegradeSummary.READY)) {
            return List.of();
        }
        QuarkusTransaction.begin();
        try {
            return Assignment.of(course, regrade.problem()).isPresent() ? tried(course, regrade) : List.of();
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    private List<MarkChange> tried(Course course, RegradeSummary regrade) {
        List<Move> moves = Queries.hql(Move.class, MOVES, regrade.id(), course.id, regrade.problem())
                .list();
        List<Member> students = Member.list(
                "from Member m join fetch m.account a where m.course.id = ?1 and m.role = STUDENT and a.id in ?2"
                        + " order by a.username",
                course.id,
                moves.stream().map(Move::accountId).distinct().toList());
        if (students.isEmpty()) {
            return List.of();
        }
        List<Long> ids = students.stream().map(student -> student.account.id).toList();
        Map<String, Map<Long, Mark>> before = marks.in(course, ids);
        Queries.update(
                TRY_STEPS,
                moves.stream().map(Move::submissionId).toArray(Long[]::new),
                moves.stream().map(Move::step).toArray(Integer[]::new));
        Map<String, Map<Long, Mark>> after = marks.in(course, ids);
        return students.stream()
                .flatMap(student -> before.keySet().stream()
                        .filter(after::containsKey)
                        .map(problem -> new MarkChange(
                                Author.of(student.account),
                                problem,
                                points(before, problem, student),
                                points(after, problem, student))))
                .filter(change -> change.before.compareTo(change.after) != 0)
                .toList();
    }

    private static BigDecimal points(Map<String, Map<Long, Mark>> marks, String problem, Member student) {
        Map<Long, Mark> byAccount = Objects.requireNonNull(marks.get(problem));
        return MarkSheets.plain(
                Objects.requireNonNull(byAccount.get(student.account.id)).points());
    }
}
