package dev.thrill.submission.marks;

import dev.thrill.course.roster.ClassList;
import dev.thrill.platform.spreadsheet.Numbers;
import dev.thrill.platform.spreadsheet.Row;
import dev.thrill.platform.spreadsheet.Sheet.Entry;
import dev.thrill.platform.spreadsheet.UnreadableTableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts marks into the file that a learning system exported, since each takes back only its own. */
final class Gradebook {
    private static final Pattern EXCUSED = Pattern.compile("(?i)ex|excused|exempt(ed)?");
    private static final Pattern NO_MARK = Pattern.compile("[-–]?");

    /**
     * What filling in would do.
     *
     * @param marks how many cells get a mark; those of students without one stay as they are
     * @param unmatchedRows rows of the file that are nobody in the course
     * @param missingStudents usernames of students who have a mark and no row
     * @param weakMatches rows that get a mark on little evidence
     * @param refusedMatches rows that resemble a student and get no mark, since something contradicts it
     * @param overwritten cells that lose another value
     * @param excused cells that stay, though the student has a mark
     * @param awaiting what may yet change the marks of these assignments
     */
    record Preview(
            List<MarkDestination> columns,
            int marks,
            List<String> unmatchedRows,
            List<String> missingStudents,
            List<MatchedRows.Doubt> weakMatches,
            List<MatchedRows.Doubt> refusedMatches,
            List<Clash> overwritten,
            List<Clash> excused,
            List<Awaited> awaiting,
            List<String> notes) {}

    /** A cell that holds something other than the student's mark. */
    record Clash(int row, String username, String problem, String held, BigDecimal mark) {}

    private final ClassList file;
    private final char decimalPoint;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Clash> overwritten = new ArrayList<>();
    private final List<Clash> excused = new ArrayList<>();
    private final Preview preview;

    Gradebook(byte[] bytes, GradebookOptions options, MarkSheet marks) throws UnreadableTableException {
        file = ClassList.read(bytes, options.reading());
        List<GradebookColumn> columns = GradebookColumn.allOf(file);
        decimalPoint = decimalPointOf(file, columns);
        List<String> notes = new ArrayList<>(file.sheet().notes());
        List<MarkDestination> placements = new ColumnChoice(columns, options, decimalPoint).place(marks, notes);
        MatchedRows rows = MatchedRows.of(file, marks.students());
        rows.requireAny();
        List<String> missing = new ArrayList<>();
        for (StudentMarks student : marks.students()) {
            Row row = rows.byUsername().get(student.username());
            if (row != null) {
                placements.forEach(placement -> enter(row, student, placement));
            } else if (placements.stream().anyMatch(placement -> student.points(placement.problem()) != null)) {
                missing.add(student.username());
            }
        }
        overwritten.sort(Comparator.comparingInt(Clash::row));
        excused.sort(Comparator.comparingInt(Clash::row));
        List<String> problems =
                placements.stream().map(MarkDestination::problem).toList();
        preview = new Preview(
                placements,
                entries.size(),
                rows.unmatched(),
                missing,
                rows.weak(),
                rows.contradicted(),
                overwritten,
                excused,
                marks.awaiting().stream()
                        .filter(each -> problems.contains(each.problem()))
                        .toList(),
                notes);
    }

    Preview preview() {
        return preview;
    }

    byte[] filled() throws UnreadableTableException {
        return file.sheet().filled(entries, decimalPoint);
    }

    /** Going by maxima and marks alone, since a section called 1.2 says nothing of it. */
    private static char decimalPointOf(ClassList file, List<GradebookColumn> columns) {
        Stream<String> maxima = columns.stream().flatMap(column -> column.maxima().stream());
        Set<Integer> positions = IntStream.range(0, file.header().cells().size())
                .filter(position -> !file.describesStudents(position))
                .boxed()
                .collect(Collectors.toSet());
        Stream<String> marks = file.students().stream()
                .flatMap(row -> IntStream.range(0, row.cells().size())
                        .filter(positions::contains)
                        .mapToObj(row::cell));
        return Numbers.decimalPointIn(Stream.concat(maxima, marks))
                .orElse(file.sheet().usualDecimalPoint());
    }

    private void enter(Row row, StudentMarks student, MarkDestination placement) {
        BigDecimal points = student.points(placement.problem());
        if (points == null) {
            return;
        }
        BigDecimal mark = placement.scaled(points);
        String held = row.cell(placement.position());
        Clash clash = new Clash(row.number(), student.username(), placement.problem(), held, mark);
        if (EXCUSED.matcher(held).matches()) {
            excused.add(clash);
            return;
        }
        entries.add(new Entry(row.number(), placement.position(), mark));
        boolean same = Numbers.read(held, decimalPoint)
                .filter(number -> number.compareTo(mark) == 0)
                .isPresent();
        if (!same && !NO_MARK.matcher(held).matches()) {
            overwritten.add(clash);
        }
    }
}
