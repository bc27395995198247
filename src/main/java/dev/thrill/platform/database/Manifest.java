package dev.thrill.platform.database;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.Map;

/**
 * The first entry of a backup. Each table follows as {@code tables/NAME.tsv}, in the text format of COPY.
 *
 * @param schemaVersion the last migration that had been applied
 * @param sequences the last value of each sequence that has given one
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Manifest(
        int format, String schemaVersion, String createdAt, List<Table> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }

    public record Table(String name, List<String> columns, long rows) {
        String entry() {
            return "tables/" + name + ".tsv";
        }

        String copyTarget() {
            return Schema.quote(name) + " ("
                    + String.join(", ", columns.stream().map(Schema::quote).toList()) + ")";
        }
    }
}
