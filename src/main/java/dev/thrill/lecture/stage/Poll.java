package dev.thrill.lecture.stage;

import dev.thrill.scaling.HumanUnits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The question put to the audience. Phones see all of it, so it never holds a hidden name or a prediction.
 *
 * @param result the time that it took, in words
 * @param right the place of the right {@link Guess}
 */
public record Poll(
        int round,
        State state,
        String question,
        String result,
        @Nullable Integer right) {
    static final Poll NEVER_ASKED = new Poll(0, State.NONE, "", "", null);

    public enum State {
        NONE,
        OPEN,
        /** Closed, with the spread of guesses on the screen. */
        SHOWN,
        ANSWERED
    }

    Poll next(String asked) {
        return new Poll(round + 1, State.OPEN, asked, "", null);
    }

    Poll in(State other) {
        return new Poll(round, other, question, "", null);
    }

    /** The question is about the quickest lane. */
    Poll answeredBy(List<HeatEntry> lanes) {
        if (state != State.SHOWN) {
            return this;
        }
        HeatEntry quickest = null;
        double seconds = Double.MAX_VALUE;
        for (HeatEntry lane : lanes) {
            Double total = lane.total();
            if (total != null && total < seconds) {
                quickest = lane;
                seconds = total;
            }
        }
        if (quickest == null) {
            return new Poll(round, State.ANSWERED, question, "It did not finish.", null);
        }
        String verb = quickest.status() == HeatEntry.Status.DONE ? "It took " : "It would take about ";
        return new Poll(round, State.ANSWERED, question, verb + HumanUnits.time(seconds) + ".", Guess.placeOf(seconds));
    }

    boolean pending() {
        return state == State.OPEN || state == State.SHOWN;
    }
}
