package dev.thrill.course.roster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The roster page's menu of columns for one field.
 *
 * @param taken the heading that was read, or null for none
 * @param corrected whether staff chose that. Only such choices are sent again, so that another file is read afresh
 */
public record ColumnPicker(Field field, @Nullable String taken, boolean corrected, List<String> others) {
    private static final int MAX_HEADINGS = 200;

    /** None when the file has no headings to choose from. */
    static List<ColumnPicker> allOf(ColumnUse columns, ReadingOptions reading) {
        List<String> headings = Stream.concat(columns.taken().values().stream(), columns.ignored().stream())
                .distinct()
                .limit(MAX_HEADINGS)
                .toList();
        return headings.isEmpty()
                ? List.of()
                : Arrays.stream(Field.values())
                        .map(field -> of(field, columns.taken().get(field.id()), reading, headings))
                        .toList();
    }

    private static ColumnPicker of(Field field, @Nullable String taken, ReadingOptions reading, List<String> headings) {
        String chosen = reading.headings().get(field);
        return new ColumnPicker(
                field,
                taken,
                chosen != null && (chosen.isEmpty() || taken != null),
                headings.stream().filter(heading -> !heading.equals(taken)).toList());
    }
}
