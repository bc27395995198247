package dev.thrill.submission;

import dev.thrill.course.BoardsChanged;
import dev.thrill.course.FreezeChanged;
import dev.thrill.course.MemberAdded;
import dev.thrill.platform.database.Queries;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;

/** Keeps the table {@code best_result}. This is the one place where a freeze is applied. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class BestResults {
    private static final String OF_COURSE = "course_id = ?1";
    private static final String OF_PERSON = OF_COURSE + " and account_id = ?2 and problem = ?3";
    private static final String FILL = """
            insert into best_result
            select distinct on (published, problem, account_id, language)
                course_id, published, problem, account_id, language, s.id, step, relative_time, noise, speed_up, uploaded_at
            from submission s
                join course c on c.id = course_id
                cross join (values (false), (true)) as audience (published)
            where %s and step is not null and language is not null
                and (not published or c.freeze_at is null or uploaded_at < c.freeze_at)
            order by published, problem, account_id, language, step desc, relative_time nulls last, s.id""";

    private final Event<BoardsChanged> boardsChanged;
    private final UnsettledPaces unsettled;

    BestResults(Event<BoardsChanged> boardsChanged, UnsettledPaces unsettled) {
        this.unsettled = unsettled;
        this.boardsChanged = boardsChanged;
    }

    /** Needs the {@link AuthorLock}. Boards hear only of what they show, so even an event's timing tells nothing. */
    void refresh(Submission changed) {
        Panache.flush();
        String shown = """
                select row(b.*)::text from best_result b join member m using (course_id, account_id)
                where %s and published and m.role = 'STUDENT' and not m.opted_out order by language""".formatted(OF_PERSON);
        Object[] person = {changed.course.id, changed.account.id, changed.problem};
        List<String> before = Queries.sql(String.class, shown, person).list();
        Queries.update("delete from best_result where " + OF_PERSON, person);
        Queries.update(FILL.formatted(OF_PERSON), person);
        unsettled.queue(OF_PERSON, person);
        if (!before.equals(Queries.sql(String.class, shown, person).list())) {
            boardsChanged.fire(new BoardsChanged(changed.course.id));
        }
    }

    void rebuild(@Observes FreezeChanged freeze) {
        Queries.update("delete from best_result where " + OF_COURSE, freeze.courseId());
        Queries.update(FILL.formatted(OF_COURSE), freeze.courseId());
        unsettled.queue(OF_COURSE, freeze.courseId());
        boardsChanged.fire(new BoardsChanged(freeze.courseId()));
    }

    /** Someone who comes back to a course brings their results with them. */
    void restore(@Observes MemberAdded member) {
        String ranked =
                "select exists (select from best_result where course_id = ?1 and account_id = ?2 and published)";
        if (Queries.sql(Boolean.class, ranked, member.courseId(), member.accountId())
                .getSingleResult()) {
            boardsChanged.fire(new BoardsChanged(member.courseId()));
        }
    }
}
