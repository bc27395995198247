package dev.thrill.course.roster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a file's columns were taken for.
 *
 * @param taken the heading of each field that has a column, by {@link Field#id}
 */
public record ColumnUse(Map<String, String> taken, List<String> ignored) {
    static final ColumnUse NONE = new ColumnUse(Map.of(), List.of());

    static ColumnUse of(Columns columns) {
        Map<String, String> taken = new LinkedHashMap<>();
        for (Field field : Field.values()) {
            columns.heading(field).ifPresent(heading -> taken.put(field.id(), heading));
        }
        List<String> ignored = IntStream.range(0, columns.header().cells().size())
                .filter(column -> !columns.uses(column))
                .mapToObj(columns.header()::cell)
                .filter(heading -> !heading.isEmpty())
                .toList();
        return new ColumnUse(taken, ignored);
    }
}
