package dev.thrill.submission.marks;

import dev.thrill.course.roster.ClassList;
import dev.thrill.course.roster.Field;
import dev.thrill.platform.spreadsheet.Row;
import dev.thrill.platform.spreadsheet.UnreadableTableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which of a gradebook's rows stands for which student.
 *
 * @param unmatched rows that are nobody in the course, the contradicted ones among them
 */
record MatchedRows(Map<String, Row> byUsername, List<String> unmatched, List<Doubt> weak, List<Doubt> contradicted) {
    /** A row, the student whom it resembles, and why that is not sure. */
    record Doubt(int row, String username, String reason) {}

    static MatchedRows of(ClassList file, List<StudentMarks> students) throws UnreadableTableException {
        StudentIndex index = new StudentIndex(students);
        MatchedRows rows =
                new MatchedRows(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Row row : file.students()) {
            Optional<Match> match = index.find(file, row);
            if (match.isEmpty() || !rows.take(row, match.get())) {
                String login = file.username(row);
                String label = login.isEmpty() ? file.value(row, Field.STUDENT_NUMBER) : login;
                rows.unmatched.add(("Row " + row.number() + ": " + label).strip());
            }
        }
        return rows;
    }

    private boolean take(Row row, Match match) throws UnreadableTableException {
        String username = match.student().username();
        Doubt doubt = new Doubt(row.number(), username, match.doubt());
        if (match.strength() == Match.Strength.CONTRADICTED) {
            contradicted.add(doubt);
            return false;
        }
        Row earlier = byUsername.put(username, row);
        if (earlier != null) {
            throw new UnreadableTableException("Row " + row.number() + ": it stands for " + username + ", as row "
                    + earlier.number() + " does. Delete one of them.");
        }
        if (match.strength() == Match.Strength.WEAK) {
            weak.add(doubt);
        }
        return true;
    }

    void requireAny() throws UnreadableTableException {
        if (byUsername.isEmpty() && contradicted.isEmpty()) {
            throw new UnreadableTableException(
                    "No row has the username, e-mail address or student number of a student in this course.");
        }
        if (byUsername.isEmpty()) {
            Doubt first = contradicted.get(0);
            throw new UnreadableTableException("No row is a student of this course. Row " + first.row()
                    + " resembles " + first.username() + ", but " + first.reason()
                    + ". Correct the roster, or have that column ignored.");
        }
    }
}
