package dev.thrill.scaling;

/**
 * A measure's value for one program.
 *
 * @param noise how far off it may be, which is 0 for a count
 * @param fromTime whether time had to stand in for work
 */
public record Observed(double value, double noise, boolean fromTime) {

    public static Observed exactly(double value) {
        return new Observed(value, 0, false);
    }

    public static Observed within(double value, double noise) {
        return new Observed(value, noise, false);
    }
}
