package dev.thrill.lecture.stage;

import java.util.List;
import java.util.Map;

/**
 * What will run next.
 *
 * @param chosen whether the lecturer set this n, which a change of program then leaves alone
 * @param hiding whether programs that the audience has not met go unnamed
 */
public record Cue(List<Entrant> entrants, long n, Map<String, Long> parameters, boolean chosen, boolean hiding) {

    Cue withEntrants(List<Entrant> others) {
        return new Cue(others, n, parameters, chosen, hiding);
    }

    Cue withInput(long size, Map<String, Long> others) {
        return new Cue(entrants, size, others, true, hiding);
    }

    Cue suggesting(long size) {
        return new Cue(entrants, size, parameters, false, hiding);
    }

    Cue withHiding(boolean hidden) {
        return new Cue(entrants, n, parameters, chosen, hidden);
    }
}
