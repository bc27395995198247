package dev.thrill.submission.marks;

import java.math.BigDecimal;
import java.util.List;

/** Students' marks for a course's assignments, and what may yet change them. */
public record MarkSheet(List<Column> assignments, List<StudentMarks> students, List<Awaited> awaiting) {
    /** An assignment, and its full marks. */
    public record Column(String problem, String title, BigDecimal outOf) {}
}
