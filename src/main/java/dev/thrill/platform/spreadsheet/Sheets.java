package dev.thrill.platform.spreadsheet;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table from its bytes alone, since names and content types often mislead. */
public final class Sheets {
    public static final int MAX_BYTES = 8 << 20;
    static final int MAX_ROWS = 50_000;
    static final int MAX_CELLS = 1_000_000;

    private Sheets() {}

    /**
     * Every plausible reading of a file. The caller knows which headings to expect, and so which reading is right.
     *
     * @param encoding for text that has no byte-order mark and is not UTF-8; null or blank to recognise it
     */
    public static List<Sheet> read(byte[] file, @Nullable String encoding) throws UnreadableTableException {
        if (file.length == 0) {
            throw new UnreadableTableException("The file is empty.");
        }
        if (file.length > MAX_BYTES) {
            throw new UnreadableTableException("The file is larger than " + (MAX_BYTES >> 20) + " MiB.");
        }
        String start = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4")) {
            WorkbookSheet.checkUnpackedSize(file);
            return WorkbookSheet.allOf(file);
        }
        if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
            return WorkbookSheet.allOf(file);
        }
        if (start.equals("%PDF")) {
            throw new UnreadableTableException("The file is a PDF. Export the list as CSV or .xlsx instead.");
        }
        return TextSheet.allOf(EncodedText.decode(file, encoding));
    }

    static void checkSize(int rows, int cells) throws UnreadableTableException {
        if (rows > MAX_ROWS || cells > MAX_CELLS) {
            throw new UnreadableTableException("The table has more than " + MAX_ROWS + " rows or " + MAX_CELLS
                    + " cells. Leave out the columns that are not needed, or send it in parts.");
        }
    }
}
