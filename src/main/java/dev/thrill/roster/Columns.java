package dev.thrill.roster;

import dev.thrill.spreadsheet.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which columns hold which field, going by a row of headings. A heading that is repeated gives several. */
record Columns(Row header, Map<Field, List<Integer>> positions, Optional<Integer> canvasId) {
    static Columns of(Row header) {
        List<String> keys = header.cells().stream().map(Field::key).toList();
        Optional<Integer> canvasId =
                Optional.of(keys.indexOf("id")).filter(column -> column >= 0 && keys.contains("sisloginid"));
        Map<Field, List<Integer>> positions = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            field.headings().stream()
                    .filter(keys::contains)
                    // Canvas's ID is its own row number, and no student number.
                    .filter(heading -> !(heading.equals("id") && canvasId.isPresent()))
                    .findFirst()
                    .ifPresent(heading -> positions.put(
                            field,
                            IntStream.range(0, keys.size())
                                    .filter(column -> keys.get(column).equals(heading))
                                    .boxed()
                                    .toList()));
        }
        return new Columns(header, positions, canvasId);
    }

    boolean has(Field field) {
        return positions.containsKey(field);
    }

    /** The different values that a row gives for a field. */
    List<String> values(Row row, Field field) {
        return positions.getOrDefault(field, List.of()).stream()
                .map(row::cell)
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    /** Whether the row has a value to the right of the header, as an unquoted separator leaves. */
    boolean overflowedBy(Row row) {
        return row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty());
    }
}
