package dev.thrill.submission.marks;

import dev.thrill.platform.spreadsheet.Csv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mark sheet with a row for each student. No mark is an empty cell, which is not the same as 0. */
public final class MarksCsv {
    private MarksCsv() {}

    public static Csv of(MarkSheet sheet) {
        List<String> headings = new ArrayList<>(List.of("username", "name", "email", "student number", "group"));
        for (MarkSheet.Column column : sheet.assignments()) {
            Stream.of("points", "step", "days late", "override reason")
                    .forEach(part -> headings.add(column.problem() + " " + part));
        }
        headings.add("total");
        Csv csv = new Csv(headings);
        sheet.students().forEach(student -> csv.add(cells(sheet, student)));
        return csv;
    }

    private static List<@Nullable Object> cells(MarkSheet sheet, StudentMarks student) {
        List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(
                student.username(), student.name(), student.email(), student.studentNumber(), student.group()));
        for (MarkSheet.Column column : sheet.assignments()) {
            StudentMarks.Mark mark = student.marks().get(column.problem());
            cells.addAll(
                    mark == null
                            ? List.of("", "", "", "")
                            : Arrays.asList(mark.points(), mark.step(), mark.daysLate(), mark.overrideReason()));
        }
        cells.add(student.total());
        return cells;
    }
}
