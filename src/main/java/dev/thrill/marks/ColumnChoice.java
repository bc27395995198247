package dev.thrill.marks;

import dev.thrill.spreadsheet.UnreadableTableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Finds each assignment's column in a gradebook, and refuses to guess between two. */
record ColumnChoice(List<GradebookColumn> columns, GradebookOptions options) {
    private static final int HEADINGS_LISTED = 20;
    private static final String CURE = " Choose one assignment, and name its column.";

    List<Placement> place(MarkSheet marks, List<String> notes) throws UnreadableTableException {
        List<MarkSheet.Column> chosen = marks.assignments().stream()
                .filter(each -> options.problem() == null || each.problem().equals(options.problem()))
                .toList();
        if (chosen.isEmpty()) {
            throw new UnreadableTableException("The course has no such assignment, so there are no marks to fill in.");
        }
        if (options.column() != null && chosen.size() > 1) {
            throw new UnreadableTableException("Choose the assignment whose marks go into the column you named.");
        }
        List<Placement> placements = new ArrayList<>();
        for (MarkSheet.Column assignment : chosen) {
            List<GradebookColumn> found = candidates(assignment);
            if (found.size() > 1) {
                throw inHeader(headings(found) + " could each be " + assignment.title() + ".");
            }
            if (found.isEmpty()) {
                notes.add("No column is named after " + assignment.title() + ", so its marks are left out.");
            } else if (placements.stream()
                    .anyMatch(taken -> taken.position() == found.get(0).position())) {
                throw inHeader(headings(found) + " could be more than one assignment.");
            } else {
                placements.add(placement(assignment, found.get(0)));
            }
        }
        if (placements.isEmpty()) {
            throw inHeader("none is that of an assignment here. The file has "
                    + (columns.isEmpty() ? "no column for marks" : headings(columns)) + ".");
        }
        return placements;
    }

    private List<GradebookColumn> candidates(MarkSheet.Column assignment) {
        String named = options.column();
        if (named != null) {
            return columns.stream().filter(column -> column.isCalled(named)).toList();
        }
        List<GradebookColumn> exact = columns.stream()
                .filter(column -> column.isCalled(assignment.problem()) || column.isCalled(assignment.title()))
                .toList();
        return exact.isEmpty()
                ? columns.stream()
                        .filter(column -> column.mentions(assignment.problem()) || column.mentions(assignment.title()))
                        .toList()
                : exact;
    }

    private Placement placement(MarkSheet.Column assignment, GradebookColumn column) throws UnreadableTableException {
        BigDecimal outOf = assignment.outOf();
        BigDecimal worth = column.worth() == null || outOf.signum() == 0 ? outOf : column.worth();
        if (worth.compareTo(outOf) != 0 && options.scale() == null) {
            throw new UnreadableTableException("\"" + column.heading() + "\" is worth " + worth.toPlainString()
                    + " points, and " + assignment.title() + " is marked out of " + outOf.toPlainString()
                    + ". Say whether to scale the marks (scale=true or scale=false).");
        }
        return new Placement(
                assignment.problem(),
                column.heading(),
                column.position(),
                outOf,
                Boolean.TRUE.equals(options.scale()) ? worth : outOf);
    }

    private static UnreadableTableException inHeader(String cause) {
        return new UnreadableTableException("In the row of headings, " + cause + CURE);
    }

    private static String headings(List<GradebookColumn> columns) {
        return columns.stream()
                .limit(HEADINGS_LISTED)
                .map(column -> '"' + column.heading() + '"')
                .collect(Collectors.joining(", "));
    }
}
