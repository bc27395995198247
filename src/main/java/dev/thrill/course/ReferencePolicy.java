package dev.thrill.course;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.thrill.web.Refusal;
import java.util.Arrays;
import java.util.Locale;

/** When students may read a problem's references. */
public enum ReferencePolicy {
    NEVER,
    /** The reference of each step that the student has reached. */
    AFTER_STEP,
    /** All of them, once the student's own due time has passed. */
    AFTER_DEADLINE;

    public static ReferencePolicy parse(String id) {
        return Arrays.stream(values())
                .filter(policy -> policy.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest("References must be never, after-step or after-deadline."));
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
