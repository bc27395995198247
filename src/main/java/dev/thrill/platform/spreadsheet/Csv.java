package dev.thrill.platform.spreadsheet;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text becomes a spreadsheet formula. Numbers stay numbers, and null is an empty cell. */
public final class Csv {
    /** A spreadsheet set to semicolons or tabs starts a new cell at those too, whatever the quotes say. */
    private static final Pattern FORMULA_START =
            Pattern.compile("(^|[;\\t\\r\\n])([\\p{Z}\\p{Cf}\"]*+[=+\\-@\uff1d\uff0b\uff0d\uff20])");

    private final StringBuilder text = new StringBuilder();

    public Csv(String... headings) {
        this(List.of(headings));
    }

    public Csv(List<String> headings) {
        add(headings);
    }

    public Csv row(@Nullable Object... cells) {
        return add(Arrays.asList(cells));
    }

    public Csv add(List<? extends @Nullable Object> cells) {
        Object[] written = cells.stream().map(Csv::written).toArray();
        text.append(CSVFormat.RFC4180.format(written)).append("\r\n");
        return this;
    }

    public String text() {
        return text.toString();
    }

    /** UTF-8 with a byte-order mark, without which Excel garbles accented names. */
    public byte[] bytes() {
        return ("\ufeff" + text).getBytes(StandardCharsets.UTF_8);
    }

    /** The text with an apostrophe before anything that a spreadsheet would run. */
    public static String inert(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'$2");
    }

    private static @Nullable String written(@Nullable Object cell) {
        if (cell instanceof BigDecimal exact) {
            return exact.toPlainString();
        }
        if (cell instanceof Number) {
            return cell.toString();
        }
        return cell == null ? null : inert(cell.toString());
    }
}
