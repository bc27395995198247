package dev.thrill.scaling;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one line of the source did at the largest size counted, with the library work that it called for.
 *
 * @param share its part of all the work, from 0 to 1
 * @param power the log-log slope of its leading work
 * @param growth that slope in words, such as {@code n log n}
 * @param call the library routine in which most of its leading work lies; null if that is the line's own
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record LineWork(
        String file,
        int line,
        long work,
        double share,
        double power,
        String growth,
        @Nullable String call) {
    /** Those that grow as a program of this slope does, the busiest first. */
    public static List<LineWork> leading(List<LineWork> lines, double power) {
        return lines.stream()
                .filter(line -> Math.abs(line.power - power) <= Tuning.SAME_GROWTH)
                .sorted(Comparator.comparingLong(LineWork::work).reversed())
                .toList();
    }
}
