package dev.thrill.grading;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The smallest failing input found. Every text is cut to a readable length and holds no NUL or control character.
 *
 * @param name the case's name, or how a generated input was drawn
 * @param secret when true, the input and all outputs are withheld
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Failure(
        String name,
        boolean secret,
        @Nullable String input,
        @Nullable String expected,
        @Nullable String actual,
        @Nullable String errorOutput,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Suspect> suspects) {

    /** A line that may be the cause. The report's notes say why. */
    public record Suspect(String file, int line) {}

    /** Older reports and logs have no suspects. */
    public Failure {
        suspects = suspects == null ? List.of() : suspects;
    }

    public Failure(
            String name,
            boolean secret,
            @Nullable String input,
            @Nullable String expected,
            @Nullable String actual,
            @Nullable String errorOutput) {
        this(name, secret, input, expected, actual, errorOutput, List.of());
    }
}
