package dev.thrill.submission.report;

import dev.thrill.scaling.Forecast;
import dev.thrill.scaling.HumanUnits;
import dev.thrill.scaling.Measurement;
import java.util.Optional;

/** What a chart can show of a run. */
public enum Cost {
    TIME("Time", "seconds", "Time on the clock, with start-up taken out."),
    WORK(
            "Work",
            "count",
            "A count of what the program executed. Its slope matters; its height depends on the language."),
    MEMORY("Memory", "bytes", "The most memory in use at once.");

    private final String title;
    private final String unit;
    private final String explanation;

    Cost(String title, String unit, String explanation) {
        this.title = title;
        this.unit = unit;
        this.explanation = explanation;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    public String explanation() {
        return explanation;
    }

    public String format(double value) {
        return switch (this) {
            case TIME -> HumanUnits.time(value);
            case WORK -> HumanUnits.count(Math.round(value));
            case MEMORY -> HumanUnits.bytes(value);
        };
    }

    /** Empty when it was not taken, or is too small for a logarithmic axis. */
    Optional<Double> of(Measurement run) {
        Optional<Double> value = switch (this) {
            case TIME -> Optional.ofNullable(run.wallSeconds()).or(() -> Optional.ofNullable(run.cpuSeconds()));
            case WORK -> Optional.ofNullable(run.work()).map(Long::doubleValue);
            case MEMORY -> Optional.ofNullable(run.peakBytes()).map(Long::doubleValue);
        };
        return value.filter(amount -> amount > 0);
    }

    Optional<Line.Point> of(Forecast forecast) {
        Optional<Line.Point> point = switch (this) {
            case TIME -> Optional.of(new Line.Point(forecast.n(), forecast.seconds(), forecast.low(), forecast.high()));
            case WORK -> Optional.empty();
            case MEMORY ->
                Optional.of(new Line.Point(forecast.n(), forecast.bytes(), forecast.bytesLow(), forecast.bytesHigh()));
        };
        return point.filter(expected -> expected.value() > 0);
    }
}
