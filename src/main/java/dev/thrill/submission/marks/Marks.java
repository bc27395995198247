package dev.thrill.submission.marks;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.CourseTimes;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Extension;
import dev.thrill.course.assignment.Points;
import dev.thrill.platform.database.Queries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out marks. None is stored, so a new deadline, extension, override or regrade takes effect at once. */
@ApplicationScoped
public class Marks {
    /** On one step the earliest upload is never worth less than a later one, so no other can count. */
    private static final String FIRST_ON_EACH_STEP = """
            select distinct on (account_id, step) account_id, step, id, uploaded_at from submission
            where course_id = ?1 and problem = ?2 and step is not null and uploaded_at >= ?3
                and account_id = any(?4)
            order by account_id, step, uploaded_at""";

    public Mark of(Assignment assignment, Account account) {
        return Objects.requireNonNull(of(assignment, List.of(account.id)).get(account.id));
    }

    /** A mark for each of these accounts, in a fixed number of queries. */
    public Map<Long, Mark> of(Assignment assignment, Collection<Long> accountIds) {
        ZoneId zone = Course.<Course>findById(assignment.course.id).timeZone;
        Map<Long, Instant> extensions = Extension.<Extension>list("assignment.id", assignment.id).stream()
                .collect(Collectors.toMap(extension -> extension.account.id, extension -> extension.dueAt));
        Map<Long, Mark> marks = new HashMap<>();
        accountIds.forEach(id -> marks.put(id, Mark.none(assignment.dueWith(extensions.get(id)))));
        for (Candidate candidate : candidates(assignment, accountIds)) {
            marks.computeIfPresent(
                    candidate.accountId, (id, best) -> better(best, candidate.mark(assignment, best.dueAt(), zone)));
        }
        for (MarkOverride override : MarkOverride.<MarkOverride>list("assignment.id", assignment.id)) {
            marks.computeIfPresent(override.account.id, (id, earned) -> earned.overridden(override));
        }
        return marks;
    }

    /** Gives points by hand; null goes back to what the submissions earn. */
    @Transactional
    public void override(Assignment assignment, Account account, @Nullable BigDecimal points, String reason) {
        MarkOverride.delete("assignment.id = ?1 and account.id = ?2", assignment.id, account.id);
        if (points != null) {
            MarkOverride override = new MarkOverride();
            override.assignment = assignment;
            override.account = account;
            override.points = Points.check(points);
            override.reason = reason;
            override.persist();
        }
    }

    private List<Candidate> candidates(Assignment assignment, Collection<Long> accountIds) {
        return Queries.sql(
                        Candidate.class,
                        FIRST_ON_EACH_STEP,
                        assignment.course.id,
                        assignment.problem,
                        assignment.opensAt,
                        accountIds.toArray(Long[]::new))
                .list();
    }

    /** Candidates come by rising step, so of two with equal points the higher step counts, unless it is later. */
    private static Mark better(Mark best, Mark next) {
        int difference = next.points().compareTo(best.points());
        return best.step() == null || difference > 0 || (difference == 0 && next.daysLate() <= best.daysLate())
                ? next
                : best;
    }

    record Candidate(Long accountId, Integer step, Long id, Instant uploadedAt) {
        Mark mark(Assignment assignment, Instant dueAt, ZoneId zone) {
            int daysLate = CourseTimes.daysLate(dueAt, uploadedAt, zone);
            return new Mark(assignment.pointsFor(step, daysLate), step, id, uploadedAt, daysLate, dueAt, null);
        }
    }
}
