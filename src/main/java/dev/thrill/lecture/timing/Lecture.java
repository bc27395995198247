package dev.thrill.lecture.timing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a problem set's optional {@code lecture.yaml} declares.
 *
 * @param labels the transcript's words for {@code n}, each parameter and {@code answer}
 * @param start the first n on the stage
 * @param largest the largest n that may be asked for
 * @param textHeader the line that goes before a file's bytes to make an input, with sizes in braces
 * @param source where the published figures come from
 */
public record Lecture(
        Map<String, String> labels,
        @Nullable Long start,
        @Nullable Long largest,
        @Nullable Operations operations,
        @Nullable String textHeader,
        @Nullable String source,
        Experiments experiments) {

    static final Lecture UNDECLARED = new Lecture(Map.of(), null, null, null, null, null, Experiments.NONE);

    public Lecture {
        labels = requireNonNullElse(labels, Map.of());
        experiments = requireNonNullElse(experiments, Experiments.NONE);
    }

    public String label(String key) {
        return labels.getOrDefault(key, key);
    }

    /** The operation that the problem's analysis counts. */
    public record Operations(
            @JsonProperty(required = true) String name,
            @JsonProperty(required = true) Kind count,
            @Nullable String method) {
        public enum Kind {
            /** Each {@code %} on integers. */
            REMAINDERS,
            /** Each call of the reference's own {@code method}. */
            CALLS
        }
    }

    /** Time against n is measured for every set; {@code times} only adds published points to it. */
    public record Experiments(
            @Nullable Counts counts,
            List<PublishedTime> times,
            @Nullable Setting segments,
            @Nullable Setting threads,
            @Nullable LargeRun largeRun) {

        public static final Experiments NONE = new Experiments(null, List.of(), null, null, null);

        public Experiments {
            times = requireNonNullElse(times, List.of());
        }
    }

    /** A table of operations. {@code published} has, by step, the figure printed for each size. */
    public record Counts(
            @JsonProperty(required = true) String title,
            @JsonProperty(required = true) List<Integer> steps,
            @JsonProperty(required = true) List<Long> sizes,
            Map<Integer, List<String>> published) {
        public Counts {
            published = requireNonNullElse(published, Map.of());
        }
    }

    public record PublishedTime(
            @JsonProperty(required = true) int step, long n, double seconds) {}

    /** One step run with each value of a system property, and another step to set beside it. */
    public record Setting(
            @JsonProperty(required = true) int step,
            @JsonProperty(required = true) int beside,
            long n,
            List<Long> values,
            @Nullable String published) {
        public Setting {
            values = requireNonNullElse(values, List.of());
        }
    }

    /** One run whose time and memory are the result. */
    public record LargeRun(
            @JsonProperty(required = true) int step,
            long n,
            @Nullable String published) {}
}
