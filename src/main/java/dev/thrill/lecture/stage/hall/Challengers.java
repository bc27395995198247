package dev.thrill.lecture.stage.hall;

import dev.thrill.course.Member;
import dev.thrill.language.Source;
import dev.thrill.lecture.stage.Entrant;
import dev.thrill.lecture.stage.Venue;
import dev.thrill.lecture.timing.Contender;
import dev.thrill.platform.database.Queries;
import dev.thrill.submission.Submission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Students' submissions that can race. The whole hall sees the stage, so they go by their leaderboard names. */
@ApplicationScoped
@Transactional
class Challengers {
    private static final int MOST_OFFERED = 12;

    record Best(Long submissionId, Integer step, String name) {}

    /** From the published results, so that the list gives nothing away during a freeze. */
    List<Venue.Offer> best(long courseId, String problem) {
        return Queries.sql(Best.class, """
                        select submission_id, step, name from (
                            select distinct on (account_id)
                                submission_id, step, relative_time, coalesce(nickname, pseudonym) as name
                            from best_result join member using (course_id, account_id)
                            where course_id = ?1 and problem = ?2 and published and not opted_out
                            order by account_id, step desc, relative_time nulls last, submission_id) as best
                        order by step desc, relative_time nulls last, submission_id""", courseId, problem).setMaxResults(MOST_OFFERED).getResultList().stream()
                .map(best -> new Venue.Offer(Entrant.ofSubmission(best.submissionId(), best.step()), best.name()))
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
