package dev.thrill.submission.marks;

import dev.thrill.platform.spreadsheet.UnreadableTableException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Finds each assignment's column in a gradebook, and refuses to guess between two. */
record ColumnChoice(List<GradebookColumn> columns, GradebookOptions options, char decimalPoint) {
    private static final int HEADINGS_LISTED = 20;
    private static final String CURE = " Choose one assignment, and name its column.";

    List<MarkDestination> place(MarkSheet marks, List<String> notes) throws UnreadableTableException {
        List<MarkSheet.Column> chosen = marks.assignments().stream()
                .filter(each -> options.problem() == null || each.problem().equals(options.problem()))
                .toList();
        if (chosen.isEmpty()) {
            throw new UnreadableTableException("The course has no such assignment, so there are no marks to fill in.");
        }
        if (options.column() != null && chosen.size() > 1) {
            throw new UnreadableTableException("Choose the assignment whose marks go into the column you named.");
        }
        if (options.worth() != null && chosen.size() > 1) {
            throw new UnreadableTableException("Choose the assignment whose column is worth the points you gave.");
        }
        List<MarkDestination> placements = new ArrayList<>();
        for (MarkSheet.Column assignment : chosen) {
            List<GradebookColumn> found = candidates(assignment, chosen.size() == 1);
            if (found.size() > 1) {
                throw inHeader(headings(found) + " could each be " + assignment.title() + ".");
            }
            if (found.isEmpty()) {
                notes.add("No column is named after " + assignment.title() + ", so its marks are left out.");
            } else if (placements.stream()
                    .anyMatch(taken -> taken.position() == found.get(0).position())) {
                throw inHeader(headings(found) + " could be more than one assignment.");
            } else {
                placements.add(new ColumnScale(options, decimalPoint).place(assignment, found.get(0), notes));
            }
        }
        if (placements.isEmpty() && chosen.size() > 1 && columns.stream().anyMatch(GradebookColumn::ofWorksheet)) {
            throw new UnreadableTableException("A grading worksheet does not name its assignment. Choose it.");
        }
        if (placements.isEmpty()) {
            throw inHeader("none is that of an assignment here. The file has "
                    + (columns.isEmpty() ? "no column for marks" : headings(columns)) + ".");
        }
        return placements;
    }

    private List<GradebookColumn> candidates(MarkSheet.Column assignment, boolean isOnlyOne) {
        String named = options.column();
        if (named != null) {
            return columns.stream().filter(column -> column.isCalled(named)).toList();
        }
        List<GradebookColumn> exact = columns.stream()
                .filter(column -> column.isCalled(assignment.problem())
                        || column.isCalled(assignment.title())
                        || (isOnlyOne && column.ofWorksheet()))
                .toList();
        return exact.isEmpty()
                ? columns.stream()
                        .filter(column -> column.mentions(assignment.problem()) || column.mentions(assignment.title()))
                        .toList()
                : exact;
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
