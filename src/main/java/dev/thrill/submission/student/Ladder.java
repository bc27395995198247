package dev.thrill.submission.student;

import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import dev.thrill.submission.Standing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem's ladder with one person's place on it.
 *
 * @param best their best submission; null until one is accepted
 */
public record Ladder(List<Rung> rungs, @Nullable Standing best) {

    /**
     * One step, as that person sees it.
     *
     * @param readable whether they may read its reference
     * @param height how tall it stands beside the top step, up to 1
     */
    public record Rung(Step step, boolean reached, boolean current, boolean next, boolean readable, double height) {
        public double gapAbove() {
            return 1 - height;
        }
    }

    static Ladder of(Problem problem, List<Standing> standings, int highestReadable) {
        Standing best = standings.stream()
                .filter(standing -> standing.problem.equals(problem.name()))
                .findFirst()
                .orElse(null);
        // A new version of the problem may have a shorter ladder.
        int place = best == null ? -1 : Math.min(best.step, problem.topStep());
        List<Rung> rungs = problem.steps().stream()
                .map(step -> new Rung(
                        step,
                        step.number() <= place,
                        step.number() == place,
                        step.number() == place + 1,
                        step.number() <= highestReadable,
                        (step.number() + 1.0) / problem.steps().size()))
                .toList();
        return new Ladder(rungs, best);
    }

    public List<Rung> topFirst() {
        List<Rung> reversed = new ArrayList<>(rungs);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Null at the top. */
    public @Nullable Step next() {
        return rungs.stream().filter(Rung::next).map(Rung::step).findFirst().orElse(null);
    }
}
