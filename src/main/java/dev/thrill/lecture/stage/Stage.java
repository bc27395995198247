package dev.thrill.lecture.stage;

import static java.util.Objects.requireNonNullElse;

import dev.thrill.lecture.timing.LectureFile;
import dev.thrill.lecture.timing.ProgramTimer;
import dev.thrill.lecture.timing.RunException;
import dev.thrill.platform.web.Refusal;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Sandbox;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One performance, open for the lecturer's commands. */
final class Stage implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** Guesses arrive in the database, perhaps through another server, so the page comes back for them. */
    private static final Duration PATIENCE_WHILE_GUESSING = Duration.ofSeconds(1);

    private final Venue venue;
    private final long id;
    private final @Nullable String guessPath;
    private final StageState script;
    private final StagePrograms cast;
    private final StageRuns runs;
    private final CommandHandler director;
    private volatile long watchedAt = System.nanoTime();

    Stage(Venue venue, long id, Problem problem, Performance saved, Sandbox sandbox) {
        this.venue = venue;
        this.id = id;
        long largest = requireNonNullElse(
                LectureFile.of(problem).largest(),
                Math.max(problem.showcase(), problem.sweep().to()));
        guessPath = venue.guessPath(id).orElse(null);
        cast = new StagePrograms(problem, venue, saved);
        script = new StageState(saved.abandoned(), performance -> venue.save(id, performance));
        runs = new StageRuns(
                script, cast, new ProgramTimer(sandbox, problem), Math.min(largest, StageRuns.LARGEST_SIZE));
        director = new CommandHandler(script, cast, runs, guessPath == null ? null : round -> venue.guesses(id, round));
    }

    Performance performance() {
        return script.performance();
    }

    /** Waits for a change if the page already has this version. */
    StageView view(long knownVersion) {
        watchedAt = System.nanoTime();
        boolean guessing = performance().poll().state() == Poll.State.OPEN;
        StageState.State state = script.after(knownVersion, guessing ? PATIENCE_WHILE_GUESSING : PATIENCE);
        Poll poll = state.performance().poll();
        List<Integer> guesses = poll.state() == Poll.State.NONE ? List.of() : venue.guesses(id, poll.round());
        return StageView.of(
                state,
                cast.offers(),
                cast.lanes(state.performance().cue(), HeatEntry.Status.FORECAST),
                guesses,
                guessPath);
    }

    StageView obey(Command command) {
        try {
            director.obey(command);
        } catch (RunException e) {
            throw Refusal.badRequest(String.valueOf(e.getMessage()));
        }
        return view(0);
    }

    boolean unwatchedFor(Duration duration) {
        return System.nanoTime() - watchedAt > duration.toNanos();
    }

    @Override
    public void close() {
        try (script) {
            runs.close();
        }
    }
}
