package dev.thrill.lecture.stage;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One press of a key on the stage.
 *
 * @param programs for {@code select}: the ids of one program, or of those that are to race
 * @param sizes to set the input: n and any parameters, as they were typed
 * @param length for {@code aim}: a length of talk, as it was typed
 */
record Command(
        @Nullable String action,
        @Nullable List<@Nullable String> programs,
        @Nullable Map<String, @Nullable String> sizes,
        @Nullable String length) {}
