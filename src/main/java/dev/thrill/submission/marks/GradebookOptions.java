package dev.thrill.submission.marks;

import dev.thrill.course.roster.ReadingOptions;
import dev.thrill.course.roster.TableUpload;
import dev.thrill.platform.web.Refusal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Choices for a gradebook that does not speak for itself. Each is null when it is not made.
 *
 * @param problem the only assignment to fill in
 * @param column the heading under which that assignment's marks go
 * @param worth the points that this column is worth, whatever the file says
 * @param scale whether to scale marks to a column that is worth other points than its assignment
 */
record GradebookOptions(
        @Nullable String problem,
        @Nullable String column,
        @Nullable BigDecimal worth,
        @Nullable Boolean scale,
        ReadingOptions reading) {

    /** From a form or an address, where a choice that is not made is blank. */
    static GradebookOptions typed(
            @Nullable String problem,
            @Nullable String column,
            @Nullable String worth,
            @Nullable String scale,
            ReadingOptions reading) {
        return new GradebookOptions(
                made(problem), made(column), points(made(worth)), TableUpload.choice("scale", made(scale)), reading);
    }

    private static @Nullable BigDecimal points(@Nullable String worth) {
        if (worth == null) {
            return null;
        }
        if (!worth.matches("\\d{1,6}([.,]\\d{1,2})?")) {
            throw Refusal.badRequest("The value of worth must be a number such as 1000 or 12.5, with at most 6 digits"
                    + " and 2 decimals, and no thousands separator.");
        }
        return new BigDecimal(worth.replace(',', '.'));
    }

    private static @Nullable String made(@Nullable String choice) {
        return choice == null || choice.isBlank() ? null : choice.strip();
    }
}
