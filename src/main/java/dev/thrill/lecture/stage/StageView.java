package dev.thrill.lecture.stage;

import dev.thrill.scaling.Predictor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the page draws.
 *
 * @param now the stage's clock in milliseconds since the epoch, by which lanes started
 * @param upcoming the cue's programs with their predictions
 * @param guesses how many have chosen each of the {@code choices} in the present poll
 * @param guessPath null where no phone can reach the stage
 * @param measurable runs shorter than this many seconds are too quick to time
 */
record StageView(
        long version,
        long now,
        Performance performance,
        String activity,
        String notice,
        List<Venue.Offer> programs,
        List<HeatEntry> upcoming,
        List<Integer> guesses,
        @Nullable String guessPath,
        List<Guess> choices,
        double measurable) {

    static StageView of(
            StageState.State state,
            List<Venue.Offer> programs,
            List<HeatEntry> upcoming,
            List<Integer> guesses,
            @Nullable String guessPath) {
        String notice = state.saved() || !state.notice().isEmpty()
                ? state.notice()
                : "The last change could not be saved. The next will try again.";
        return new StageView(
                state.version(),
                System.currentTimeMillis(),
                state.performance(),
                state.activity(),
                notice,
                programs,
                upcoming,
                guesses,
                guessPath,
                Guess.ALL,
                Predictor.MEASURABLE_SECONDS);
    }
}
