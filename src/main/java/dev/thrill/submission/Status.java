package dev.thrill.submission;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How far a submission has come. */
public enum Status {
    QUEUED,
    RUNNING,
    DONE;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
