package dev.thrill.marks;

import dev.thrill.roster.ClassList;
import dev.thrill.roster.Field;
import dev.thrill.roster.Reading;
import dev.thrill.spreadsheet.Row;
import dev.thrill.spreadsheet.Sheet.Entry;
import dev.thrill.spreadsheet.UnreadableTableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts marks into the file that Canvas, Moodle or Blackboard exported, since each takes back only its own. */
final class Gradebook {
    /**
     * What filling in would do.
     *
     * @param marks how many cells get a mark; those of students without one stay as they are
     * @param unmatchedRows rows of the file that are nobody in the course
     * @param missingStudents usernames of students who have a mark and no row
     */
    record Preview(
            List<Placement> columns,
            int marks,
            List<String> unmatchedRows,
            List<String> missingStudents,
            List<String> notes) {}

    private final ClassList file;
    private final List<Entry> entries = new ArrayList<>();
    private final Preview preview;

    Gradebook(byte[] bytes, GradebookOptions options, MarkSheet marks) throws UnreadableTableException {
        file = ClassList.read(bytes, new Reading(options.encoding(), Map.of()));
        List<String> notes = new ArrayList<>(file.sheet().notes());
        List<Placement> placements = new ColumnChoice(GradebookColumn.allOf(file), options).place(marks, notes);
        StudentIndex index = new StudentIndex(marks.students());
        Map<String, Integer> rowByUsername = new HashMap<>();
        List<String> unmatched = new ArrayList<>();
        for (Row row : file.students()) {
            Optional<StudentMarks> student = index.find(file, row);
            if (student.isEmpty()) {
                String login = file.username(row);
                String label = login.isEmpty() ? file.value(row, Field.STUDENT_NUMBER) : login;
                unmatched.add(("Row " + row.number() + ": " + label).strip());
                continue;
            }
            Integer earlier = rowByUsername.put(student.get().username(), row.number());
            if (earlier != null) {
                throw new UnreadableTableException("Row " + row.number() + ": it stands for "
                        + student.get().username() + ", as row " + earlier + " does. Delete one of them.");
            }
            placements.forEach(placement -> enter(row, student.get(), placement));
        }
        if (rowByUsername.isEmpty()) {
            throw new UnreadableTableException(
                    "No row has the username, e-mail address or student number of a student in this course.");
        }
        List<String> missing = marks.students().stream()
                .filter(student ->
                        placements.stream().anyMatch(placement -> student.points(placement.problem()) != null))
                .map(StudentMarks::username)
                .filter(username -> !rowByUsername.containsKey(username))
                .toList();
        preview = new Preview(placements, entries.size(), unmatched, missing, notes);
    }

    Preview preview() {
        return preview;
    }

    byte[] filled() throws UnreadableTableException {
        return file.sheet().filled(entries);
    }

    private void enter(Row row, StudentMarks student, Placement placement) {
        BigDecimal points = student.points(placement.problem());
        if (points != null) {
            entries.add(new Entry(row.number(), placement.position(), placement.scaled(points)));
        }
    }
}
