package dev.thrill.lecture.reproduce;

import dev.thrill.lecture.timing.Timing;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Predictor;
import java.util.OptionalDouble;

/**
 * One cell of a table in the report.
 *
 * @param note a smaller line below the text
 * @param measured false where the text only says why there is no figure
 */
public record Cell(String text, String note, boolean measured) {
    static final String TOO_LARGE = "too large to run";
    static final String NOT_REACHED = "not reached in the budget";
    static final Cell BLANK = of("");

    static Cell of(String text) {
        return new Cell(text, "", true);
    }

    static Cell missing(String why) {
        return new Cell(why, "", false);
    }

    static Cell of(Timing timing) {
        if (timing.answered()) {
            return of(
                    timing.seconds() < Predictor.MEASURABLE_SECONDS
                            ? "under " + HumanUnits.time(Predictor.MEASURABLE_SECONDS)
                            : HumanUnits.time(timing.seconds()));
        }
        return missing(TOO_LARGE).noting("it " + timing.fault().replaceFirst(":.*", ""));
    }

    /** A run that was never begun, with the time that it would take. */
    static Cell unrun(ExperimentRuns.Series series, long n) {
        Timing failed = series.runs().headMap(n).values().stream()
                .filter(run -> !run.answered() && !run.fault().equals(Timing.OUT_OF_TIME))
                .findFirst()
                .orElse(null);
        OptionalDouble forecast = series.predictor().seconds(n);
        if (failed != null) {
            return missing(TOO_LARGE).noting("it failed on less");
        }
        return forecast.isPresent()
                ? missing(TOO_LARGE).noting("≈ " + HumanUnits.time(forecast.getAsDouble()))
                : missing(NOT_REACHED);
    }

    Cell noting(String other) {
        return new Cell(text, other, measured);
    }

    /** The word for it in a CSV file. */
    String status() {
        return measured ? "measured" : text;
    }
}
