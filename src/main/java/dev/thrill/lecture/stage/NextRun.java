package dev.thrill.lecture.stage;

import java.util.List;
import java.util.Map;

/**
 * What will run next.
 *
 * @param chosen whether the lecturer set this n, which a change of program then leaves alone
 * @param hiding whether programs that the audience has not met go unnamed
 */
public record NextRun(List<Entrant> entrants, long n, Map<String, Long> parameters, boolean chosen, boolean hiding) {

    NextRun withEntrants(List<Entrant> others) {
        return new NextRun(others, n, parameters, chosen, hiding);
    }

    NextRun withInput(long size, Map<String, Long> others) {
        return new NextRun(entrants, size, others, true, hiding);
    }

    NextRun suggesting(long size) {
        return new NextRun(entrants, size, parameters, false, hiding);
    }

    NextRun withHiding(boolean hidden) {
        return new NextRun(entrants, n, parameters, chosen, hidden);
    }
}
