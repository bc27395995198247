package dev.thrill.lecture.stage.hall;

import dev.thrill.lecture.stage.Guess;
import dev.thrill.lecture.stage.Poll;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the audience's guesses. Whoever can read the code on the screen may guess, with no account. */
@ApplicationScoped
@Transactional
class Guesses {
    static final int MOST_IN_A_ROUND = 5_000;

    /** {@code phone} is a random name that the phone keeps, so that a second guess replaces its first. */
    record Ballot(
            @Nullable String phone, int round, @Nullable Integer choice) {}

    SavedPerformance withCode(String code) {
        return Optional.of(code.toUpperCase(Locale.ROOT))
                .filter(typed -> typed.matches("[A-Z0-9]{" + Performances.CODE_LENGTH + "}"))
                .<SavedPerformance>flatMap(
                        typed -> SavedPerformance.find("guessCode", typed).firstResultOptional())
                .orElseThrow(() -> Refusal.notFound("No lecture has this code. Check the address on the screen."));
    }

    void take(String code, Ballot ballot) {
        SavedPerformance saved = withCode(code);
        int choice = Text.number("The choice", Text.required("The choice", ballot.choice()), 0, Guess.ALL.size() - 1);
        String phone = Text.line("The phone's name", ballot.phone(), 64);
        Poll poll = saved.performance().poll();
        if (poll.state() != Poll.State.OPEN || poll.round() != ballot.round()) {
            throw Refusal.conflict("Guessing has closed.");
        }
        int taken = Queries.update("""
                        insert into performance_guess select ?1, ?2, ?3, ?4
                        where (select count(*) from performance_guess
                               where performance_id = ?1 and round = ?2 and phone <> ?3) < ?5
                        on conflict (performance_id, round, phone) do update set choice = excluded.choice""", saved.id, poll.round(), phone, choice, MOST_IN_A_ROUND);
        if (taken == 0) {
            throw Refusal.conflict("This question has all the " + MOST_IN_A_ROUND + " guesses that it can take.");
        }
    }

    record Votes(Integer choice, Long count) {}

    List<Integer> tally(long performanceId, int round) {
        List<Integer> tally = new ArrayList<>(Collections.nCopies(Guess.ALL.size(), 0));
        List<Votes> rows = Queries.sql(
                        Votes.class,
                        "select cast(choice as integer), count(*) from performance_guess where performance_id = ?1 and round = ?2 group by choice",
                        performanceId,
                        round)
                .list();
        rows.forEach(votes -> tally.set(votes.choice(), votes.count().intValue()));
        return List.copyOf(tally);
    }
}
