package dev.thrill.marks;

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
        @Nullable String encoding) {}
