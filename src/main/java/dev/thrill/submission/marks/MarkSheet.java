package dev.thrill.submission.marks;

import java.math.BigDecimal;
import java.util.List;

/** Students' marks for a course's assignments. */
public record MarkSheet(List<Column> assignments, List<StudentMarks> students) {
    /** An assignment, and its full marks. */
    public record Column(String problem, String title, BigDecimal outOf) {}
}
