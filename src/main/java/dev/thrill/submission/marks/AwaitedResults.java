package dev.thrill.submission.marks;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.course.assignment.Deadlines;
import dev.thrill.course.roster.Students;
import dev.thrill.platform.database.Queries;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the marks that are not final. One that was set by hand is, whatever waits. */
@ApplicationScoped
class AwaitedResults {
    /**
     * The earliest submission stands for all that one student has waiting for the same thing. Without
     * {@code materialized} PostgreSQL starts parallel workers, and without the limits it reads every course's submissions.
     */
    private static final String UNFINISHED = """
            with unfinished as materialized (
                select id, 'REVIEW' as kind, id as target from submission where course_id = ?1 and needs_review
                union all
                select s.id, 'REVIEW', s.id from second_look l
                    cross join lateral (select id, course_id from submission where id = l.submission_id limit 1) s
                where s.course_id = ?1 and l.answer is null
                union all
                select id, 'GRADING', id from submission where course_id = ?1 and status <> 'DONE'
                union all
                select i.submission_id, 'REGRADE', r.id from regrade r join regrade_item i on i.regrade_id = r.id
                where r.course_id = ?1 and r.state in ('OPEN', 'APPLYING')
            ), assigned as materialized (
                select id, problem, opens_at from assignment where course_id = ?1
            ), earliest as (
                select distinct on (s.account_id, s.problem, u.kind) s.account_id, s.problem, u.kind, s.id, u.target,
                    max(s.uploaded_at) over (partition by s.account_id, s.problem) as last_upload
                from unfinished u
                    cross join lateral (select * from submission where id = u.id limit 1) s
                    join assigned t on t.problem = s.problem and s.uploaded_at >= t.opens_at
                where (?3 = 0 or s.account_id = ?3) and not exists (
                    select 1 from mark_override o where o.assignment_id = t.id and o.account_id = s.account_id)
                order by s.account_id, s.problem, u.kind, s.id)
            select a.username, e.problem, e.kind, e.id, e.target, e.account_id, greatest(e.last_upload, (
                    select max(own.uploaded_at) from submission own
                    where own.course_id = ?1 and own.problem = e.problem and own.account_id = e.account_id
                        and own.step is not null))
            from earliest e join account a on a.id = e.account_id
                join member m on m.course_id = ?1 and m.account_id = e.account_id and m.role = 'STUDENT'
            where ?2 = '' or exists (
                select 1 from member_group join course_group g on g.id = group_id where member_id = m.id and g.name = ?2)
            order by a.username, e.problem, e.kind""";

    private static final long EVERYONE = 0;

    /**
     * @param target the id of the submission, or of its regrade
     * @param lastUpload of those that have a step or may yet get one
     */
    record Unfinished(
            String username,
            String problem,
            String kind,
            Long submissionId,
            Long target,
            Long accountId,
            Instant lastUpload) {}

    /** What staff can deal with at once comes first. A group that is null or empty means the whole course. */
    List<Awaited> in(Course course, @Nullable String group) {
        return find(course, Students.knownGroup(course, group), EVERYONE);
    }

    List<Awaited> of(Course course, Account student) {
        return find(course, "", student.id);
    }

    private static List<Awaited> find(Course course, String group, long accountId) {
        List<Unfinished> unfinished = Queries.sql(Unfinished.class, UNFINISHED, course.id, group, accountId)
                .list();
        if (unfinished.isEmpty()) {
            return List.of();
        }
        Map<Long, List<Reckoning>> terms = termsAtStake(course, unfinished);
        List<Awaited> all = new ArrayList<>();
        for (Unfinished found : unfinished) {
            Awaited own = awaited(course, found);
            all.add(own);
            laterProblems(found, terms.getOrDefault(found.accountId, List.of()))
                    .forEach(later -> all.add(own.reaching(later)));
        }
        return all.stream().sorted(Comparator.comparing(Awaited::awaits)).toList();
    }

    /** The whole terms of only those students who wait for a result that could spend a free late day. */
    private static Map<Long, List<Reckoning>> termsAtStake(Course course, List<Unfinished> unfinished) {
        Deadlines deadlines = Deadlines.of(
                course, unfinished.stream().map(Unfinished::accountId).collect(Collectors.toSet()));
        if (!deadlines.haveFreeLateDays()) {
            return Map.of();
        }
        List<Assignment> term = Assignment.in(course);
        Set<Long> late = term.stream()
                .flatMap(assignment -> unfinished.stream()
                        .filter(found -> found.problem.equals(assignment.problem)
                                && deadlines.on(assignment, found.accountId).couldSpendFreeDays(found.lastUpload)))
                .map(Unfinished::accountId)
                .collect(Collectors.toSet());
        return late.isEmpty() ? Map.of() : Marks.reckon(term, deadlines, late);
    }

    /** Those whose marks could change if this result took free late days, or gave some back. */
    private static List<String> laterProblems(Unfinished found, List<Reckoning> term) {
        List<Reckoning.Work> onward = term.stream()
                .map(Reckoning::work)
                .dropWhile(work -> !work.deadline().assignment().problem.equals(found.problem))
                .toList();
        if (onward.isEmpty() || !onward.get(0).deadline().couldSpendFreeDays(found.lastUpload)) {
            return List.of();
        }
        return onward.stream()
                .skip(1)
                .filter(Reckoning.Work::restsOnFreeDays)
                .map(work -> work.deadline().assignment().problem)
                .toList();
    }

    private static Awaited awaited(Course course, Unfinished found) {
        Awaited.Kind kind = Awaited.Kind.valueOf(found.kind);
        String url = switch (kind) {
            case REVIEW -> "/submissions/" + found.target + "/review";
            case GRADING -> "/submissions/" + found.target;
            case REGRADE -> "/courses/" + course.slug + "/regrades/" + found.target;
        };
        return new Awaited(found.username, found.problem, kind, found.submissionId, url, null);
    }
}
