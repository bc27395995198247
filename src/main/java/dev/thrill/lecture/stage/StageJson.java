package dev.thrill.lecture.stage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.platform.web.Refusal;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The one form that a performance has: to the page, in the database and in a file. */
public final class StageJson {
    public static final int MAX_REQUEST_CHARACTERS = 4_096;

    /** Values that are worked out, such as a speed-up, are written for the page and ignored when read. */
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private StageJson() {}

    public static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Performance performance(String saved) {
        try {
            return JSON.readerFor(Performance.class)
                    .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .readValue(saved);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a page sent, or a refusal. */
    public static <T> T request(@Nullable String body, Class<T> type) {
        if (body != null && body.length() > MAX_REQUEST_CHARACTERS) {
            throw Refusal.tooLarge(
                    "A request to the stage may have at most " + MAX_REQUEST_CHARACTERS + " characters.");
        }
        try {
            T value = JSON.readValue(body == null ? "" : body, type);
            if (value == null) {
                throw Refusal.badRequest("The request is empty.");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw Refusal.badRequest("The request is not the JSON object that the stage expects.");
        }
    }
}
