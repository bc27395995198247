package dev.thrill.submission;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/** The JSON in the database. It has a mapper of its own, so that no setting of the API can change what is stored. */
public final class StoredJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** An escaped NUL, which PostgreSQL's jsonb refuses, or an escaped backslash, which must be stepped over. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\\\|u0000)");

    private StoredJson() {}

    static String write(Object value) {
        try {
            return ESCAPE.matcher(MAPPER.writeValueAsString(value))
                    .replaceAll(escape -> escape.group(1).length() == 1 ? "$0" : "\uFFFD");
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
