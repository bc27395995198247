package dev.thrill.problem;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One condition for a step: a growth that work must keep to, or a measure that must stay at or under a limit.
 *
 * @param probe where it is measured; null for the sweep
 * @param doubt how near the limit a value leaves the step in doubt
 * @param otherwise what it may mean for the student when the limit is passed
 * @param or another way to meet it, tried when this one is not met beyond doubt
 * @param bound takes the place of {@code atMost} and {@code doubt} where the measure is by site
 */
public record Criterion(
        Measure measure,
        @Nullable String probe,
        double atMost,
        double doubt,
        String otherwise,
        @Nullable Criterion or,
        @Nullable Bound bound) {

    public Criterion(
            Measure measure,
            @Nullable String probe,
            double atMost,
            double doubt,
            String otherwise,
            @Nullable Criterion or) {
        this(measure, probe, atMost, doubt, otherwise, or, null);
    }

    public Criterion(Measure measure, @Nullable String probe, double atMost, double doubt, String otherwise) {
        this(measure, probe, atMost, doubt, otherwise, null, null);
    }

    /** Work that grows more slowly than n has no site that runs for each item, so its busiest sites are judged. */
    public static Criterion growing(
            Bound bound, @Nullable String probe, boolean mostly, String otherwise, @Nullable Criterion or) {
        boolean inN = bound.variable().equals(InputSpec.SIZE);
        boolean busiest = mostly || (inN && new Growth(1, 0).outgrows(bound.grows()));
        return new Criterion(busiest ? Measure.GROWTH_OF_MOST : Measure.GROWTH, probe, 0, 0, otherwise, or, bound);
    }

    /** Itself, then the other ways to meet it. */
    public List<Criterion> ways() {
        return Stream.iterate(this, Objects::nonNull, Criterion::or).toList();
    }

    /** The things that a criterion can limit. Those named {@code WORK} are of a run's total, and serve older sets. */
    public enum Measure {
        /** The log-log slope of work. */
        WORK,
        /** The slope of work with two loop turns added for each item, beside which very cheap work does not count. */
        WORK_WITH_FLOOR,
        /** The slope of work, but one near 1 is settled by whether there is enough work to visit every item. */
        WORK_BELOW_LINEAR,
        /** The slope of what is left of work after a fixed cost for each item is taken out. */
        WORK_BEYOND_LINEAR,
        /** How many more loop turns each item costs whenever n doubles: 0 for n, above 0 for n log n. */
        WORK_PER_DOUBLING,
        /** How many more loop turns each of the n items costs for each extra unit of a probe's parameter. */
        WORK_PER_UNIT,
        /** The bytes that one more unit of the variable takes. */
        MEMORY,
        /** The busiest thread's part of the work, which is 1 unless threads really share it. */
        BUSIEST_THREAD,
        /** The slope of the steepest site among those that run for each item. */
        GROWTH,
        /** The slope of the steepest site among the busiest. */
        GROWTH_OF_MOST;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public boolean isBySite() {
            return this == GROWTH || this == GROWTH_OF_MOST;
        }

        /** Whether it is a slope that time shows too, roughly. */
        public boolean isPlainSlope() {
            return isBySite() || this == WORK || this == WORK_WITH_FLOOR || this == WORK_BELOW_LINEAR;
        }

        public boolean isAboutWork() {
            return this != MEMORY && this != BUSIEST_THREAD;
        }
    }
}
