package dev.thrill.marks;

import dev.thrill.roster.ClassList;
import dev.thrill.roster.Field;
import dev.thrill.spreadsheet.Row;
import dev.thrill.spreadsheet.UnreadableTableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the student whom a gradebook's row stands for. Names are never used, as two people may share one. */
final class StudentIndex {
    private final Map<String, List<StudentMarks>> byUsername = new HashMap<>();
    private final Map<String, List<StudentMarks>> byEmail = new HashMap<>();
    private final Map<String, List<StudentMarks>> byNumber = new HashMap<>();

    StudentIndex(List<StudentMarks> students) {
        for (StudentMarks student : students) {
            add(byUsername, student.username(), student);
            add(byEmail, student.email(), student);
            add(byNumber, student.studentNumber(), student);
        }
    }

    Optional<StudentMarks> find(ClassList file, Row row) throws UnreadableTableException {
        boolean hasUsername = !file.value(row, Field.USERNAME).isEmpty();
        List<StudentMarks> found = Stream.of(
                        get(byUsername, hasUsername ? file.username(row) : ""),
                        get(byEmail, file.email(row)),
                        get(byNumber, file.value(row, Field.STUDENT_NUMBER)))
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (found.size() > 1) {
            throw new UnreadableTableException("Row " + row.number() + ": its username, address and student number"
                    + " fit both " + found.get(0).username() + " and "
                    + found.get(1).username()
                    + ". Correct the row or the roster.");
        }
        // The start of an address is weaker evidence than anything that the row states.
        return (found.isEmpty() ? get(byUsername, file.username(row)) : found)
                .stream().findFirst();
    }

    private static void add(Map<String, List<StudentMarks>> index, @Nullable String value, StudentMarks student) {
        if (value != null && !value.isEmpty()) {
            index.computeIfAbsent(key(value), unused -> new ArrayList<>()).add(student);
        }
    }

    private static List<StudentMarks> get(Map<String, List<StudentMarks>> index, String value) {
        return index.getOrDefault(key(value), List.of());
    }

    private static String key(String value) {
        return value.toLowerCase(Locale.ROOT);
    }
}
