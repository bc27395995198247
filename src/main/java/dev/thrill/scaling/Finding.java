package dev.thrill.scaling;

import dev.thrill.problem.Bound;
import dev.thrill.problem.Criterion;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One criterion held against one program. What could not be observed is not met, but is not ruled out either. */
public record Finding(
        int step, Criterion criterion, @Nullable Observed observed) {

    /** Where there are several ways to meet it, the first that does best. A way that was not observed adds nothing. */
    public static Finding of(int step, Criterion criterion, Function<Criterion, Optional<Observed>> observe) {
        Finding first = new Finding(step, criterion, observe.apply(criterion).orElse(null));
        Criterion other = criterion.or();
        if (other == null || first.observed() == null || first.certain()) {
            return first;
        }
        Finding second = of(step, other, observe);
        return second.observed() != null && second.strength() > first.strength() ? second : first;
    }

    public boolean met() {
        return observed != null && observed.value() <= limit();
    }

    /** A bound's slope depends on the size at which the program's was taken. */
    public double limit() {
        Bound bound = criterion.bound();
        return bound == null ? criterion.atMost() : bound.grows().slopeAt(size()) + Tuning.LIMIT * gap(bound);
    }

    public double doubt() {
        Bound bound = criterion.bound();
        return bound == null ? criterion.doubt() : Tuning.DOUBT * gap(bound);
    }

    /** Whether it is over the limit by more than its measurement can be wrong. */
    boolean seenToFail() {
        return observed != null && observed.value() - observed.noise() > limit();
    }

    boolean certain() {
        return observed != null && observed.value() + observed.noise() + doubt() <= limit();
    }

    public boolean possible() {
        return observed == null || observed.value() - observed.noise() - doubt() <= limit();
    }

    private double gap(Bound bound) {
        return Math.max(0, bound.not().slopeAt(size()) - bound.grows().slopeAt(size()));
    }

    private double size() {
        return observed == null ? 0 : observed.size();
    }

    private int strength() {
        return (possible() ? 1 : 0) + (met() ? 1 : 0) + (certain() ? 1 : 0);
    }
}
