package dev.thrill.lecture.stage;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One input, given to one program or to several in a race.
 *
 * @param hidden whether names were being hidden
 * @param guesses how many chose each {@link Guess}; empty if nobody was asked
 * @param rival the program that was on stage before, on this same input
 */
public record Heat(
        long n,
        Map<String, Long> parameters,
        List<HeatEntry> lanes,
        boolean hidden,
        List<Integer> guesses,
        @Nullable HeatEntry rival) {

    @JsonProperty
    public @Nullable SpeedUp speedUp() {
        return SpeedUp.of(lanes, rival);
    }

    Heat withLanes(UnaryOperator<HeatEntry> change) {
        return new Heat(n, parameters, lanes.stream().map(change).toList(), hidden, guesses, rival);
    }

    boolean onInputOf(NextRun cue) {
        return n == cue.n() && parameters.equals(cue.parameters());
    }

    boolean wasRun() {
        return lanes.stream().anyMatch(lane -> lane.status() != HeatEntry.Status.FORECAST);
    }
}
