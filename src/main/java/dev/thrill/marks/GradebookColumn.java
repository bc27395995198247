package dev.thrill.marks;

import dev.thrill.roster.ClassList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a gradebook that could take marks.
 *
 * @param title the heading's words, in lower case and without what the system added to them
 * @param worth the points that the file says it is worth
 */
record GradebookColumn(
        int position,
        String heading,
        String title,
        @Nullable BigDecimal worth) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{1,9})?");
    private static final Pattern BLACKBOARD_WORTH = Pattern.compile("\\[Total Pts: (?:up to )?(" + NUMBER + ")");
    private static final Pattern ADDED = Pattern.compile("^Assignment: | \\((\\d+|Real)\\)$| ?\\[Total Pts:.*");

    /** Other views of a mark, and totals that the system works out itself. */
    private static final Pattern DERIVED =
            Pattern.compile("(?i)\\((Percentage|Letter|Feedback)\\)$|\\btotal \\(Real\\)$"
                    + "|\\b(Current|Final) (Score|Points|Grade)$");

    static List<GradebookColumn> allOf(ClassList gradebook) {
        return IntStream.range(0, gradebook.header().cells().size())
                .filter(position -> !gradebook.describesStudents(position))
                .mapToObj(position -> at(gradebook, position))
                .filter(column -> !column.heading.isEmpty()
                        && !DERIVED.matcher(column.heading).find())
                .toList();
    }

    private static GradebookColumn at(ClassList gradebook, int position) {
        String heading = gradebook.header().cell(position);
        Matcher stated = BLACKBOARD_WORTH.matcher(heading);
        String worth = stated.find()
                ? stated.group(1)
                : gradebook.pointsPossible().map(row -> row.cell(position)).orElse("");
        return new GradebookColumn(
                position,
                heading,
                words(ADDED.matcher(heading).replaceAll("")),
                NUMBER.matcher(worth).matches() ? new BigDecimal(worth.replace(',', '.')) : null);
    }

    boolean isCalled(String name) {
        return heading.equals(name) || title.equals(words(name));
    }

    boolean mentions(String name) {
        return (" " + title + " ").contains(" " + words(name) + " ");
    }

    private static String words(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }
}
