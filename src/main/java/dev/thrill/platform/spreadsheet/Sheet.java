package dev.thrill.platform.spreadsheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One way to read a file as a table: a sheet of a workbook, or text split at one separator. */
public interface Sheet {
    /** The rows that hold anything. */
    List<Row> rows();

    /** What was assumed in reading it, for the sender to check. */
    List<String> notes();

    /** Why these rows cannot be trusted, if they cannot. */
    Optional<String> fault();

    /** The decimal point to assume where the file's own numbers do not show one. */
    char usualDecimalPoint();

    /** The whole file again, in the format, encoding and layout it came in, with numbers put into some cells. */
    byte[] filled(List<Entry> entries, char decimalPoint) throws UnreadableTableException;

    /** A number for the cell at a {@link Row#number} and a column counted from 0. */
    record Entry(int row, int column, BigDecimal value) {}
}
