package dev.thrill.course;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.thrill.platform.web.Refusal;
import java.util.Arrays;
import java.util.Locale;

/** What someone is in one course. */
public enum Role {
    STUDENT,
    TUTOR,
    LECTURER;

    public static Role parse(String id) {
        return Arrays.stream(values())
                .filter(role -> role.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest("The role must be student, tutor or lecturer."));
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isStaff() {
        return this != STUDENT;
    }
}
