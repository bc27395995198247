package dev.thrill.submission.marks;

import dev.thrill.platform.spreadsheet.Numbers;
import dev.thrill.platform.spreadsheet.UnreadableTableException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds what a gradebook's column is worth against its assignment, and scales only when told to. */
record ColumnScale(GradebookOptions options, char decimalPoint) {
    MarkDestination place(MarkSheet.Column assignment, GradebookColumn column, List<String> notes)
            throws UnreadableTableException {
        BigDecimal outOf = assignment.outOf();
        BigDecimal worth = options.worth() == null ? stated(column, notes) : options.worth();
        BigDecimal scaledTo = outOf;
        if (worth == null) {
            notes.add("The file does not say what \"" + column.heading() + "\" is worth, so marks are written out of "
                    + outOf.toPlainString() + ", unscaled. If it is worth other points, say how many.");
        } else if (worth.compareTo(outOf) != 0 && outOf.signum() != 0) {
            String difference = "\"" + column.heading() + "\" is worth " + worth.toPlainString() + " points, and "
                    + assignment.title() + " is marked out of " + outOf.toPlainString() + ". ";
            if (options.scale() == null) {
                throw new UnreadableTableException(
                        difference + "Say whether to scale the marks (scale=true or scale=false).");
            }
            if (options.scale() && worth.signum() == 0) {
                throw new UnreadableTableException(
                        difference + "Scaling would make every mark 0. Give the column points, or keep the marks.");
            }
            scaledTo = options.scale() ? worth : outOf;
        }
        return new MarkDestination(assignment.problem(), column.heading(), column.position(), outOf, worth, scaledTo);
    }

    private @Nullable BigDecimal stated(GradebookColumn column, List<String> notes) throws UnreadableTableException {
        List<BigDecimal> maxima = column.maxima().stream()
                .flatMap(text -> Numbers.read(text, decimalPoint).stream())
                .map(number -> new BigDecimal(number.stripTrailingZeros().toPlainString()))
                .distinct()
                .toList();
        if (maxima.size() > 1) {
            throw new UnreadableTableException(
                    "\"" + column.heading() + "\" is worth " + maxima.get(0).toPlainString()
                            + " points in one row and " + maxima.get(1).toPlainString()
                            + " in another. Export the worksheet again.");
        }
        if (maxima.isEmpty()) {
            return null;
        }
        column.maxima().stream()
                .filter(Numbers::isAmbiguous)
                .forEach(text -> notes.add("\"" + column.heading() + "\" is worth \"" + text + "\" points, which was"
                        + " read as " + maxima.get(0).toPlainString() + ". If that is wrong, say what it is worth."));
        return maxima.get(0);
    }
}
