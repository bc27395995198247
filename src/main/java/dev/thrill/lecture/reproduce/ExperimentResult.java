package dev.thrill.lecture.reproduce;

import dev.thrill.platform.spreadsheet.Csv;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of one experiment.
 *
 * @param name the stem of its files, such as "primes-times"
 * @param chart an SVG image
 */
public record ExperimentResult(
        String name, String title, String about, @Nullable String chart, List<Table> tables, Csv data) {

    /** The first cell of each row is its heading. */
    public record Table(String caption, List<String> headings, List<List<Cell>> rows) {}

    /** The data as an address, so that the report needs no file beside it. */
    public String dataAddress() {
        return "data:text/csv;base64,"
                + Base64.getEncoder().encodeToString(data.text().getBytes(StandardCharsets.UTF_8));
    }
}
