package dev.thrill.scaling;

import dev.thrill.problem.Criterion;
import org.jspecify.annotations.Nullable;

/** One criterion held against one program. What could not be observed is not met, but is not ruled out either. */
public record Finding(
        int step, Criterion criterion, @Nullable Observed observed) {

    public boolean met() {
        return observed != null && observed.value() <= criterion.atMost();
    }

    boolean certain() {
        return observed != null && observed.value() + observed.noise() + criterion.doubt() <= criterion.atMost();
    }

    boolean possible() {
        return observed == null || observed.value() - observed.noise() - criterion.doubt() <= criterion.atMost();
    }
}
