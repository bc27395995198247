package dev.thrill.submission.marks;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Deadlines;
import dev.thrill.course.assignment.Points;
import dev.thrill.platform.database.Queries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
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

    private static final String OVERRIDES = """
            select assignment_id, account_id, points, reason from mark_override
            where assignment_id = any(?1) and account_id = any(?2)""";

    public Mark of(Assignment assignment, Account account) {
        return Objects.requireNonNull(of(assignment, List.of(account.id)).get(account.id));
    }

    /** A mark for each of these accounts, with no query for each. */
    public Map<Long, Mark> of(Assignment assignment, Collection<Long> accountIds) {
        Map<Long, Mark> marks = new HashMap<>();
        upTo(assignment, accountIds)
                .forEach((id, term) -> marks.put(id, term.get(term.size() - 1).mark()));
        return marks;
    }

    /** Each of these accounts' marks for all of a course's assignments, by problem in the order that they are due. */
    public Map<String, Map<Long, Mark>> in(Course course, Collection<Long> accountIds) {
        Map<String, Map<Long, Mark>> marks = new LinkedHashMap<>();
        reckon(Assignment.in(course), Deadlines.of(course, accountIds), accountIds)
                .forEach((id, term) -> {
                    for (Reckoning each : term) {
                        marks.computeIfAbsent(each.work().deadline().assignment().problem, problem -> new HashMap<>())
                                .put(id, each.mark());
                    }
                });
        return marks;
    }

    public WorkedMark worked(Assignment assignment, Account account) {
        List<Reckoning> term =
                Objects.requireNonNull(upTo(assignment, List.of(account.id)).get(account.id));
        return WorkedMark.of(term.get(term.size() - 1));
    }

    /** For every assignment, opened or not, in the order that they are due. */
    public List<WorkedMark> worked(Course course, Account account) {
        List<Long> ids = List.of(account.id);
        return Objects.requireNonNull(reckon(Assignment.in(course), Deadlines.of(course, ids), ids)
                        .get(account.id))
                .stream()
                .map(WorkedMark::of)
                .toList();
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

    /** The assignment's own reckoning comes last, after any that could have spent free late days. */
    private static Map<Long, List<Reckoning>> upTo(Assignment assignment, Collection<Long> accountIds) {
        Deadlines deadlines = Deadlines.of(assignment.course, accountIds);
        List<Assignment> term = new ArrayList<>();
        if (deadlines.haveFreeLateDays()) {
            Assignment.in(assignment.course).stream()
                    .takeWhile(earlier -> earlier.id != assignment.id)
                    .forEach(term::add);
        }
        term.add(assignment);
        return reckon(term, deadlines, accountIds);
    }

    static Map<Long, List<Reckoning>> reckon(List<Assignment> term, Deadlines deadlines, Collection<Long> accountIds) {
        Map<Long, List<Reckoning.Work>> work = new HashMap<>();
        accountIds.forEach(id -> work.put(id, new ArrayList<>()));
        Map<Long, List<MarkOverride.Given>> byHand = Queries.sql(
                        MarkOverride.Given.class,
                        OVERRIDES,
                        term.stream().map(assignment -> assignment.id).toArray(Long[]::new),
                        accountIds.toArray(Long[]::new))
                .list()
                .stream()
                .collect(Collectors.groupingBy(MarkOverride.Given::assignmentId));
        for (Assignment assignment : term) {
            Map<Long, List<Reckoning.Candidate>> candidates = candidates(assignment, accountIds);
            Map<Long, MarkOverride.Given> overrides = byHand.getOrDefault(assignment.id, List.of()).stream()
                    .collect(Collectors.toMap(MarkOverride.Given::accountId, override -> override));
            work.forEach((id, own) -> own.add(new Reckoning.Work(
                    deadlines.on(assignment, id), candidates.getOrDefault(id, List.of()), overrides.get(id))));
        }
        return work.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, own -> Reckoning.inTurn(own.getValue())));
    }

    private static Map<Long, List<Reckoning.Candidate>> candidates(Assignment assignment, Collection<Long> accountIds) {
        return Queries.sql(
                        Reckoning.Candidate.class,
                        FIRST_ON_EACH_STEP,
                        assignment.course.id,
                        assignment.problem,
                        assignment.opensAt,
                        accountIds.toArray(Long[]::new))
                .list()
                .stream()
                .collect(Collectors.groupingBy(Reckoning.Candidate::accountId));
    }
}
