package dev.thrill.marks;

import dev.thrill.roster.TableUpload;
import org.jspecify.annotations.Nullable;

/**
 * Choices for a gradebook that does not speak for itself. Each is null when it is not made.
 *
 * @param problem the only assignment to fill in
 * @param column the heading under which that assignment's marks go
 * @param scale whether to scale marks to a column that is worth other points than its assignment
 */
record GradebookOptions(
        @Nullable String problem,
        @Nullable String column,
        @Nullable Boolean scale,
        @Nullable String encoding) {

    /** From a form or an address, where a choice that is not made is blank. */
    static GradebookOptions typed(
            @Nullable String problem, @Nullable String column, @Nullable String scale, @Nullable String encoding) {
        return new GradebookOptions(
                made(problem), made(column), TableUpload.choice("scale", made(scale)), made(encoding));
    }

    private static @Nullable String made(@Nullable String choice) {
        return choice == null || choice.isBlank() ? null : choice.strip();
    }
}
