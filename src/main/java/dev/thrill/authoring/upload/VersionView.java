package dev.thrill.authoring.upload;

import dev.thrill.authoring.Verification;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One upload of a set, for pages and the API.
 *
 * @param state {@code verifying}, {@code verified} or {@code failed}
 * @param current whether it is the version that grades
 * @param verification null until it ends, and in lists
 */
public record VersionView(
        long id,
        String name,
        String title,
        String version,
        String state,
        boolean current,
        String progress,
        Instant uploadedAt,
        @Nullable Verification verification) {}
