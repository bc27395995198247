package dev.thrill.scaling;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;

/**
 * Wall time and memory expected at a size that was not run, each with its interval.
 *
 * @param text the same in human units, such as "about 4 hours; would need 931 GiB"
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Forecast(
        long n,
        double seconds,
        double low,
        double high,
        double bytes,
        double bytesLow,
        double bytesHigh,
        String text) {}
