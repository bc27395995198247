package dev.thrill.lecture.stage;

import dev.thrill.lecture.timing.Contender;
import dev.thrill.problem.Problem;
import java.util.List;
import java.util.Optional;

/** Where performances are given and kept: a course on the server, or a laptop. Any thread may call it. */
public interface Venue {
    int MOST_LISTED = 100;

    /** {@code home} is the page that the stage leads back to, or empty. It tells one venue from another. */
    record Place(String name, String home) {}

    record Listing(long id, String title, long begunAt, int runs) {
        public static Listing of(long id, Performance performance) {
            return new Listing(
                    id,
                    performance.title(),
                    performance.begunAt(),
                    performance.heats().size());
        }
    }

    /** A program that can be chosen, with its method or its author's name on the leaderboard. */
    record Offer(Entrant entrant, String name) {}

    Place place();

    List<Problem> problems();

    /** The latest first. */
    List<Listing> saved();

    long add(Performance performance);

    Optional<Performance> load(long id);

    void save(long id, Performance performance);

    void delete(long id);

    /** The class's best accepted submissions. */
    default List<Offer> submissions(String problem) {
        return List.of();
    }

    default Optional<Contender> submission(String problem, long id) {
        return Optional.empty();
    }

    /** The page on which phones guess; empty where no phone can reach the stage. */
    default Optional<String> guessPath(long id) {
        return Optional.empty();
    }

    /** How many chose each {@link Guess}. */
    default List<Integer> guesses(long id, int round) {
        return List.of();
    }
}
