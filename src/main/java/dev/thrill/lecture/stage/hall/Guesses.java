package dev.thrill.lecture.stage.hall;

import dev.thrill.lecture.stage.Guess;
import dev.thrill.lecture.stage.Poll;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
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

    private final EntityManager database;

    Guesses(EntityManager database) {
        this.database = database;
    }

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
        int taken = database.createNativeQuery("""
                        insert into performance_guess select :id, :round, :phone, :choice
                        where (select count(*) from performance_guess
                               where performance_id = :id and round = :round and phone <> :phone) < :most
                        on conflict (performance_id, round, phone) do update set choice = excluded.choice""")
                .setParameter("id", saved.id)
                .setParameter("round", poll.round())
                .setParameter("phone", phone)
                .setParameter("choice", choice)
                .setParameter("most", MOST_IN_A_ROUND)
                .executeUpdate();
        if (taken == 0) {
            throw Refusal.conflict("This question has all the " + MOST_IN_A_ROUND + " guesses that it can take.");
        }
    }

    List<Integer> tally(long performanceId, int round) {
        List<Integer> tally = new ArrayList<>(Collections.nCopies(Guess.ALL.size(), 0));
        List<?> rows = database.createNativeQuery(
                        "select choice, count(*) from performance_guess where performance_id = ?1 and round = ?2 group by choice")
                .setParameter(1, performanceId)
                .setParameter(2, round)
                .getResultList();
        for (Object row : rows) {
            Object[] cells = (Object[]) row;
            tally.set(((Number) cells[0]).intValue(), ((Number) cells[1]).intValue());
        }
        return List.copyOf(tally);
    }
}
