package dev.thrill.scaling;

/** How fast a core was during a run: the nanoseconds that the two jobs of {@code gauge.h} took on it. */
public record Gauge(long dividing, long formatting) {
    public static final Gauge UNKNOWN = new Gauge(0, 0);

    /** How many the first job makes. */
    private static final int DIVISIONS = 3000;

    /** How many instructions a program that waits for nothing gets through in the time of the second. */
    private static final int INSTRUCTIONS = 70_000;

    public boolean known() {
        return dividing > 0 && formatting > 0;
    }

    /** How long so many divisions take on this core, with nothing else to do. */
    public double secondsToDivide(double divisions) {
        return 1e-9 * dividing * divisions / DIVISIONS;
    }

    /** How long so many instructions take on this core, with all their data at hand. */
    public double secondsToExecute(double instructions) {
        return 1e-9 * formatting * instructions / INSTRUCTIONS;
    }

    /**
     * How many times longer a program takes on this core than on the other; 1 where either is unknown.
     *
     * @param sensitivity from 0 for a program that is held up like dividing, to 1 for one held up like formatting
     */
    public double slowdownFrom(Gauge other, double sensitivity) {
        return known() && other.known()
                ? Math.pow((double) dividing / other.dividing, 1 - sensitivity)
                        * Math.pow((double) formatting / other.formatting, sensitivity)
                : 1;
    }

    /** The same, midway between the two jobs. */
    public double slowdownFrom(Gauge other) {
        return slowdownFrom(other, 0.5);
    }
}
