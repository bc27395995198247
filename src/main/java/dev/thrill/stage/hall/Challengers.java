package dev.thrill.stage.hall;

import dev.thrill.course.Member;
import dev.thrill.language.Source;
import dev.thrill.run.Contender;
import dev.thrill.stage.Entrant;
import dev.thrill.stage.Venue;
import dev.thrill.submission.Submission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Students' submissions that can race. The whole hall sees the stage, so they go by their leaderboard names. */
@ApplicationScoped
@Transactional
class Challengers {
    private static final int MOST_OFFERED = 12;

    private final EntityManager database;

    Challengers(EntityManager database) {
        this.database = database;
    }

    List<Venue.Offer> best(long courseId, String problem) {
        return database
                .createQuery("""
                        select s.submissionId, s.step, coalesce(m.nickname, m.pseudonym)
                        from Standing s join Member m on m.course.id = s.courseId and m.account.id = s.accountId
                        where s.courseId = :course and s.problem = :problem and not m.optedOut
                        order by s.step desc, s.relativeTime nulls last, s.submissionId""", Object[].class)
                .setParameter("course", courseId)
                .setParameter("problem", problem)
                .setMaxResults(MOST_OFFERED)
                .getResultList()
                .stream()
                .map(row -> new Venue.Offer(Entrant.ofSubmission((Long) row[0], (Integer) row[1]), (String) row[2]))
                .toList();
    }

    Optional<Contender> find(long courseId, String problem, long id) {
        return Submission.<Submission>find("id = ?1 and course.id = ?2 and problem = ?3", id, courseId, problem)
                .firstResultOptional()
                .flatMap(Challengers::contender);
    }

    private static Optional<Contender> contender(Submission submission) {
        String text = submission.file().source;
        if (submission.step == null || submission.language == null || text == null) {
            return Optional.empty();
        }
        Entrant entrant = Entrant.ofSubmission(submission.id, submission.step);
        String name = Member.of(submission.course, submission.account)
                .filter(member -> !member.optedOut)
                .map(Member::boardName)
                .orElse("A student");
        Source source = new Source(submission.language, submission.fileName, text);
        return Optional.of(
                new Contender(entrant.id(), entrant.label(), name, entrant.step(), new Contender.Submitted(source)));
    }
}
