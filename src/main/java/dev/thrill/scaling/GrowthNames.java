package dev.thrill.scaling;

import dev.thrill.problem.Growth;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Gives a measured slope the name of a growth that has it, such as n log n, or else states it as a bare power. */
public final class GrowthNames {
    private static final List<Growth> WELL_KNOWN = List.of(
            new Growth(0, 0),
            new Growth(0.5, 0),
            new Growth(1, 0),
            new Growth(1, 1),
            new Growth(1, 2),
            new Growth(1.5, 0),
            new Growth(2, 0),
            new Growth(2, 1),
            new Growth(3, 0));

    private final List<Growth> known = new ArrayList<>(WELL_KNOWN);
    private final Optional<Growth> expected;

    /** Two growths can be too close to tell apart. That of the step reached is then preferred. */
    public GrowthNames(Problem problem, int step) {
        problem.steps().stream()
                .map(GrowthNames::written)
                .flatMap(Optional::stream)
                .forEach(known::add);
        expected = written(problem.step(step));
    }

    public Growth of(double power, double size) {
        Predicate<Growth> fits = growth -> Math.abs(growth.slopeAt(size) - power) <= Tuning.SAME_GROWTH;
        return expected.filter(fits)
                .or(() -> known.stream()
                        .filter(fits)
                        .min(Comparator.comparingDouble(growth -> Math.abs(growth.slopeAt(size) - power))))
                .orElse(new Growth(Math.round(100 * Math.max(0, power)) / 100.0, 0));
    }

    /** A step's growth, unless it is only a fit to some formula that cannot be written so. */
    private static Optional<Growth> written(Step step) {
        return Optional.of(step.growth()).filter(growth -> step.time().startsWith(growth.text("n")));
    }
}
