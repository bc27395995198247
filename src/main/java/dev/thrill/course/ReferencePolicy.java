package dev.thrill.course;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.thrill.platform.web.Refusal;
import java.util.Arrays;
import java.util.Locale;

/** When students may read a problem's references. */
public enum ReferencePolicy {
    NEVER,
    /** The reference of each step that the student has reached. */
    AFTER_STEP,
    /** All of them, once the student's own late work earns nothing. */
    AFTER_DEADLINE,
    /** All of them, once no student's late work earns anything. */
    AFTER_LAST_DEADLINE;

    public static ReferencePolicy parse(String id) {
        return Arrays.stream(values())
                .filter(policy -> policy.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest(
                        "References must be never, after-step, after-deadline or after-last-deadline."));
    }

    public boolean followsDeadline() {
        return this == AFTER_DEADLINE || this == AFTER_LAST_DEADLINE;
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
