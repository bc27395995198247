package dev.thrill.grading;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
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
        @Nullable String errorOutput) {}
