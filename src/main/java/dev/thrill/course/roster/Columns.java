package dev.thrill.course.roster;

import dev.thrill.platform.spreadsheet.Row;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which columns hold which field, going by a row of headings. A heading that is repeated gives several.
 *
 * @param maximumGrade the column of that name, which marks Moodle's grading worksheet
 */
record Columns(
        Row header, Map<Field, List<Integer>> positions, Optional<Integer> canvasId, Optional<Integer> maximumGrade) {
    private static final Set<String> MAXIMUM_GRADE =
            Set.of("maximumgrade", "bestwertung", "notemaximale", "calificacionmaxima", "notamaxima", "maximaalcijfer");
    private static final Set<String> SEVERAL_GROUPS =
            Set.of("groups", "sections", "gruppen", "groupes", "grupos", "groepen");

    /** What staff have chosen comes first, and a column that they chose is taken for nothing else. */
    static Columns of(Row header, Map<Field, String> chosen) {
        List<String> keys = header.cells().stream().map(Field::key).toList();
        Optional<Integer> canvasId =
                Optional.of(keys.indexOf("id")).filter(column -> column >= 0 && keys.contains("sisloginid"));
        Optional<Integer> maximumGrade = where(header, column -> MAXIMUM_GRADE.contains(keys.get(column))).stream()
                .findFirst();
        // These systems' own row numbers are neither student numbers nor usernames.
        Set<String> spokenFor = new HashSet<>();
        canvasId.ifPresent(column -> spokenFor.add("id"));
        maximumGrade.ifPresent(column -> spokenFor.addAll(List.of("id", "identifiant")));
        chosen.values().forEach(heading -> spokenFor.add(Field.key(heading)));

        Map<Field, List<Integer>> positions = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            String heading = chosen.get(field);
            List<Integer> found = heading == null
                    ? field.headings().stream()
                            .filter(known -> keys.contains(known) && !spokenFor.contains(known))
                            .findFirst()
                            .map(known ->
                                    where(header, column -> keys.get(column).equals(known)))
                            .orElse(List.of())
                    : where(
                            header,
                            column -> !heading.isEmpty() && header.cell(column).equalsIgnoreCase(heading));
            if (!found.isEmpty()) {
                positions.put(field, found);
            }
        }
        return new Columns(header, positions, canvasId, maximumGrade);
    }

    boolean has(Field field) {
        return positions.containsKey(field);
    }

    boolean uses(int column) {
        return positions.values().stream().anyMatch(taken -> taken.contains(column));
    }

    Optional<String> heading(Field field) {
        return Optional.ofNullable(positions.get(field)).map(taken -> header.cell(taken.get(0)));
    }

    /** Whether the heading says that a cell may name several groups. */
    boolean listsGroups() {
        return heading(Field.GROUP)
                .map(Field::key)
                .filter(SEVERAL_GROUPS::contains)
                .isPresent();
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

    private static List<Integer> where(Row header, IntPredicate wanted) {
        return IntStream.range(0, header.cells().size()).filter(wanted).boxed().toList();
    }
}
