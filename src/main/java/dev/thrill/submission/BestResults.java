package dev.thrill.submission;

import dev.thrill.course.BoardsChanged;
import dev.thrill.course.FreezeChanged;
import dev.thrill.course.MemberAdded;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.util.List;

/** Keeps the table {@code best_result}. This is the one place where a freeze is applied. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class BestResults {
    private static final String OF_COURSE = "course_id = :course";
    private static final String OF_PERSON = OF_COURSE + " and account_id = :account and problem = :problem";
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

    private final EntityManager database;
    private final Event<BoardsChanged> boardsChanged;

    BestResults(EntityManager database, Event<BoardsChanged> boardsChanged) {
        this.database = database;
        this.boardsChanged = boardsChanged;
    }

    /** Needs the {@link AuthorLock}. Boards hear only of what they show, so even an event's timing tells nothing. */
    void refresh(Submission changed) {
        database.flush();
        String shown = """
                select row(b.*)::text from best_result b join member m using (course_id, account_id)
                where %s and published and m.role = 'STUDENT' and not m.opted_out order by language""".formatted(OF_PERSON);
        List<?> before = ofPerson(shown, changed).getResultList();
        ofPerson("delete from best_result where " + OF_PERSON, changed).executeUpdate();
        ofPerson(FILL.formatted(OF_PERSON), changed).executeUpdate();
        if (!before.equals(ofPerson(shown, changed).getResultList())) {
            boardsChanged.fire(new BoardsChanged(changed.course.id));
        }
    }

    void rebuild(@Observes FreezeChanged freeze) {
        for (String sql : List.of("delete from best_result where " + OF_COURSE, FILL.formatted(OF_COURSE))) {
            database.createNativeQuery(sql)
                    .setParameter("course", freeze.courseId())
                    .executeUpdate();
        }
        boardsChanged.fire(new BoardsChanged(freeze.courseId()));
    }

    /** Someone who comes back to a course brings their results with them. */
    void restore(@Observes MemberAdded member) {
        boolean ranked = !database.createNativeQuery(
                        "select 1 from best_result where course_id = ?1 and account_id = ?2 and published limit 1")
                .setParameter(1, member.courseId())
                .setParameter(2, member.accountId())
                .getResultList()
                .isEmpty();
        if (ranked) {
            boardsChanged.fire(new BoardsChanged(member.courseId()));
        }
    }

    private Query ofPerson(String sql, Submission submission) {
        return database.createNativeQuery(sql)
                .setParameter("course", submission.course.id)
                .setParameter("account", submission.account.id)
                .setParameter("problem", submission.problem);
    }
}
