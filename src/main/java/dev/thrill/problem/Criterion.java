package dev.thrill.problem;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One condition for a step: a measure that must stay at or under a limit.
 *
 * @param probe where it is measured; null for the sweep
 * @param doubt how near the limit a value leaves the step in doubt
 * @param otherwise what it means for the student when the limit is passed
 * @param or another way to meet it, tried when this one is not met beyond doubt
 */
public record Criterion(
        Measure measure,
        @Nullable String probe,
        double atMost,
        double doubt,
        String otherwise,
        @Nullable Criterion or) {

    public Criterion(Measure measure, @Nullable String probe, double atMost, double doubt, String otherwise) {
        this(measure, probe, atMost, doubt, otherwise, null);
    }

    /** Itself, then the other ways to meet it. */
    public List<Criterion> ways() {
        return Stream.iterate(this, Objects::nonNull, Criterion::or).toList();
    }

    /** The things that a criterion can limit. */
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
        BUSIEST_THREAD;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether it is a slope that time shows too, roughly. */
        public boolean isPlainSlope() {
            return this == WORK || this == WORK_WITH_FLOOR || this == WORK_BELOW_LINEAR;
        }

        public boolean isAboutWork() {
            return this != MEMORY && this != BUSIEST_THREAD;
        }
    }
}
