package dev.thrill.submission.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One curve of a chart, as {@code assets/chart.js} takes it. The step gives its colour. */
public record Line(String name, @Nullable Integer step, Kind kind, List<Point> points) {

    /** Where a curve's values come from, which decides how it is drawn. */
    public enum Kind {
        MEASURED("Measured"),
        FORECAST("Forecast, with its likely range"),
        REFERENCE("Each step’s reference"),
        CROWD("A student’s best program");

        private final String legend;

        Kind(String legend) {
            this.legend = legend;
        }

        public String legend() {
            return legend;
        }

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A value at a size. Only a forecast has an interval. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"size", "value", "low", "high"})
    public record Point(
            long size,
            double value,
            @Nullable Double low,
            @Nullable Double high) {}
}
