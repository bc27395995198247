package dev.thrill.grading;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What grading found of a program's answers. */
public enum Verdict {
    ACCEPTED,
    WRONG_ANSWER,
    COMPILE_ERROR,
    RUNTIME_ERROR,
    TIME_LIMIT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT,
    FORBIDDEN,
    REJECTED,
    JUDGE_ERROR;

    /** The public spelling, such as {@code wrong-answer}. */
    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
