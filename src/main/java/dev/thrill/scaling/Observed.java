package dev.thrill.scaling;

import dev.thrill.problem.Criterion.Measure;

/**
 * A measure's value for one program.
 *
 * @param noise how far off it may be, which is 0 for a count
 * @param size where a slope was taken
 * @param line the line whose work has that slope; 0 for none
 */
public record Observed(double value, double noise, Basis basis, double size, int line) {
    /** What a value rests on. */
    public enum Basis {
        /** What the measure names. */
        ITSELF,
        /** Time had to stand in for work. */
        TIME,
        /** No site runs for each item, so the work is within any bound from n up. */
        TOO_LITTLE_WORK
    }

    public static Observed exactly(double value) {
        return within(value, 0);
    }

    public static Observed within(double value, double noise) {
        return new Observed(value, noise, Basis.ITSELF, 0, 0);
    }

    public static Observed of(Profile profile, Measure measure) {
        return profile.lead(measure)
                .map(lead -> new Observed(lead.power(), 0, Basis.ITSELF, profile.size(), lead.line()))
                .orElse(new Observed(0, 0, Basis.TOO_LITTLE_WORK, profile.size(), 0));
    }
}
