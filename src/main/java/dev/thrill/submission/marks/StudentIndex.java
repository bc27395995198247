package dev.thrill.submission.marks;

import dev.thrill.course.roster.ClassList;
import dev.thrill.platform.spreadsheet.Row;
import dev.thrill.platform.spreadsheet.UnreadableTableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the student whom a gradebook's row stands for. A name never finds one, as two people may share it. */
final class StudentIndex {
    private final Map<String, List<StudentMarks>> byUsername = new HashMap<>();
    private final Map<String, List<StudentMarks>> byEmail = new HashMap<>();
    private final Map<String, List<StudentMarks>> byNumber = new HashMap<>();
    private final Map<String, List<StudentMarks>> byNumberWithoutZeros = new HashMap<>();

    StudentIndex(List<StudentMarks> students) {
        for (StudentMarks student : students) {
            Identity known = Identity.of(student);
            add(byUsername, known.username(), student);
            add(byEmail, known.email(), student);
            add(byNumber, known.number(), student);
            add(byNumberWithoutZeros, known.numberWithoutZeros(), student);
        }
    }

    Optional<Match> find(ClassList file, Row row) throws UnreadableTableException {
        Identity stated = Identity.of(file, row);
        Optional<StudentMarks> exact = only(
                row,
                Stream.of(
                        get(byUsername, stated.username()),
                        get(byUsername, stated.email()),
                        get(byEmail, stated.email()),
                        get(byNumber, stated.number())));
        if (exact.isPresent()) {
            return Optional.of(Match.exact(stated, exact.get()));
        }
        List<StudentMarks> byDigits = get(byNumberWithoutZeros, stated.numberWithoutZeros());
        String evidence = byDigits.isEmpty()
                ? "only the part of the address before the @ fits"
                : "the student number fits only without its leading zeros";
        return only(row, Stream.of(byDigits.isEmpty() ? get(byUsername, file.username(row)) : byDigits))
                .map(student -> Match.partial(stated, student, evidence));
    }

    private static Optional<StudentMarks> only(Row row, Stream<List<StudentMarks>> fitting)
            throws UnreadableTableException {
        List<StudentMarks> found = fitting.flatMap(List::stream).distinct().toList();
        if (found.size() > 1) {
            throw new UnreadableTableException("Row " + row.number() + ": its username, address and student number"
                    + " fit both " + found.get(0).username() + " and "
                    + found.get(1).username()
                    + ". Correct the row or the roster.");
        }
        return found.stream().findFirst();
    }

    private static void add(Map<String, List<StudentMarks>> index, String value, StudentMarks student) {
        if (!value.isEmpty()) {
            index.computeIfAbsent(value, unused -> new ArrayList<>()).add(student);
        }
    }

    private static List<StudentMarks> get(Map<String, List<StudentMarks>> index, String value) {
        return index.getOrDefault(value, List.of());
    }
}
