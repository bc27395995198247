package dev.thrill.submission.report;

import dev.thrill.grading.Report;
import dev.thrill.scaling.Forecast;
import java.util.Comparator;
import java.util.Optional;

/** What a new step bought: the forecasts of the last program and of this one, for the same input. */
public record Gain(Forecast before, Forecast after) {
    /** Forecasts are rough, so a smaller ratio is no news. */
    private static final double NOTICEABLE = 1.5;

    /** At the largest size that both reports forecast; empty if they share none. */
    public static Optional<Gain> between(Report earlier, Report later) {
        return earlier.forecasts().stream()
                .flatMap(before -> later.forecasts().stream()
                        .filter(after -> after.n() == before.n() && after.seconds() > 0)
                        .map(after -> new Gain(before, after)))
                .max(Comparator.comparingLong(gain -> gain.after().n()));
    }

    public double speedUp() {
        return before.seconds() / after.seconds();
    }

    public boolean faster() {
        return speedUp() >= NOTICEABLE;
    }

    public boolean noticeable() {
        return faster() || smaller();
    }

    /** Some steps save memory and not time. */
    public boolean onlySmaller() {
        return smaller() && !faster();
    }

    public boolean smaller() {
        return after.bytes() > 0 && before.bytes() / after.bytes() >= NOTICEABLE;
    }
}
