package dev.thrill.scaling;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a program used on one input. Times and work have start-up taken out; null means not taken.
 *
 * @param series {@link #MAIN_SERIES} for growth in n on ordinary input, else the name of the problem's probe
 * @param parameters the input's other sizes, such as m, which stand beside {@code n} in JSON
 */
public record Measurement(
        String series,
        long n,
        @JsonAnyGetter @JsonAnySetter Map<String, Long> parameters,
        @Nullable Double cpuSeconds,
        @Nullable Double wallSeconds,
        @Nullable Long peakBytes,
        @Nullable Long work) {

    public static final String MAIN_SERIES = "main";

    /** The same with its times multiplied. */
    public Measurement slower(double factor) {
        return new Measurement(
                series,
                n,
                parameters,
                cpuSeconds == null ? null : factor * cpuSeconds,
                wallSeconds == null ? null : factor * wallSeconds,
                peakBytes,
                work);
    }
}
