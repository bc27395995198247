package dev.thrill.platform.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits delimited text and keeps each cell's place, which CSV libraries drop and filling in a cell needs. */
final class Splitter {
    /** A cell's value, and the span of text that it came from, quotes included. */
    record Cell(String value, int start, int end, boolean quoted) {}

    private final String text;
    private final char separator;
    private final List<List<Cell>> rows = new ArrayList<>();
    private int position;
    private @Nullable String fault;

    Splitter(String text, char separator) throws UnreadableTableException {
        this.text = text;
        this.separator = separator;
        position = text.startsWith("\ufeff") ? 1 : 0;
        int cells = 0;
        while (position < text.length()) {
            List<Cell> row = new ArrayList<>();
            do {
                row.add(cell());
                Sheets.checkSize(rows.size(), ++cells);
            } while (skip(separator));
            skip('\r');
            skip('\n');
            rows.add(row);
        }
    }

    List<List<Cell>> rows() {
        return rows;
    }

    @Nullable
    String fault() {
        return fault;
    }

    private Cell cell() {
        int start = position;
        while (at(' ')) {
            position++;
        }
        boolean quoted = skip('"');
        String inside = quoted ? quotedPart() : "";
        int rest = position;
        while (position < text.length() && !at(separator) && !at('\r') && !at('\n')) {
            position++;
        }
        String outside = text.substring(rest, position);
        if (!outside.isBlank() && inside.lines().count() > 1) {
            noteOpenQuote(); // What closed it was the opening quote of a later row.
        }
        return new Cell(inside + outside, start, position, quoted);
    }

    private String quotedPart() {
        StringBuilder value = new StringBuilder();
        while (position < text.length()) {
            char next = text.charAt(position++);
            if (next == '"' && !skip('"')) {
                return value.toString();
            }
            value.append(next);
        }
        noteOpenQuote();
        return value.toString();
    }

    private void noteOpenQuote() {
        if (fault == null) {
            fault = "Row " + (rows.size() + 1) + ": a quotation mark is opened and not closed.";
        }
    }

    private boolean at(char expected) {
        return position < text.length() && text.charAt(position) == expected;
    }

    private boolean skip(char expected) {
        boolean found = at(expected);
        position += found ? 1 : 0;
        return found;
    }
}
