package dev.thrill.platform.spreadsheet;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row's cells, tidied: composed accents, single spaces, and nothing invisible.
 *
 * @param number counted from 1, as a spreadsheet shows it
 */
public record Row(int number, List<String> cells) {
    private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[0-9;]*m|[\u200b\ufeff\u00ad\u202a-\u202e]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    /** How exports keep Excel from dropping leading zeros. */
    private static final Pattern QUOTED_FORMULA = Pattern.compile("^=\"([^\"]*)\"$");

    static Row of(int number, List<String> cells) {
        return new Row(number, cells.stream().map(Row::tidy).toList());
    }

    /** The cell in a column counted from 0; empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static String tidy(String cell) {
        if (cell.isEmpty()) {
            return cell;
        }
        String visible = INVISIBLE.matcher(cell).replaceAll("");
        String spaced = SPACE.matcher(visible).replaceAll(" ").strip();
        return Normalizer.normalize(QUOTED_FORMULA.matcher(spaced).replaceAll("$1"), Normalizer.Form.NFC);
    }
}
