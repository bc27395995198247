package dev.thrill.scaling;

import dev.thrill.problem.Criterion;
import dev.thrill.problem.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a program stands on a ladder: the highest step whose criteria it meets.
 *
 * @param low the highest step that it meets beyond doubt
 * @param high the highest step that the evidence does not rule out
 * @param findings every criterion that was looked at
 */
public record Placement(int step, int low, int high, List<Finding> findings) {

    /**
     * Tries steps from {@code highest} down. Observing costs runs, so a criterion is observed only while those before
     * it leave its step open.
     */
    public static Placement of(List<Step> steps, int highest, Function<Criterion, Optional<Observed>> observe) {
        List<Finding> findings = new ArrayList<>();
        int step = 0;
        int high = 0;
        int low = highest;
        for (; low > 0; low--) {
            List<Finding> own = examine(steps.get(low), observe);
            findings.addAll(own);
            high = own.stream().allMatch(Finding::possible) ? Math.max(high, low) : high;
            step = own.stream().allMatch(Finding::met) ? Math.max(step, low) : step;
            if (own.stream().allMatch(Finding::certain)) {
                break;
            }
        }
        return new Placement(step, low, high, List.copyOf(findings));
    }

    private static List<Finding> examine(Step step, Function<Criterion, Optional<Observed>> observe) {
        List<Finding> findings = new ArrayList<>();
        for (Criterion criterion : step.criteria()) {
            Finding finding = Finding.of(step.number(), criterion, observe);
            findings.add(finding);
            if (!finding.possible()) {
                break;
            }
        }
        return findings;
    }

    public List<Finding> findingsOf(int number) {
        return findings.stream().filter(finding -> finding.step() == number).toList();
    }

    /** The same, where the evidence also leaves this higher step open. */
    public Placement openUpTo(int number) {
        return new Placement(step, low, Math.max(high, number), findings);
    }
}
