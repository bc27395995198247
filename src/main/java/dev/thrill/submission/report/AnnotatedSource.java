package dev.thrill.submission.report;

import dev.thrill.grading.Failure;
import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.language.text.Listing;
import dev.thrill.scaling.LineWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A source with what each line did, for the {@code annotated} tag.
 *
 * @param failed whether it marks the lines that may have made it fail, and tells no work
 */
public record AnnotatedSource(String language, boolean failed, List<Row> rows) {
    /**
     * One line of it.
     *
     * @param number within its file; 0 for the heading that names a file
     * @param work null for a line that the report does not list
     * @param leads whether it grows as fast as the program does, or may be why it failed
     */
    public record Row(int number, String text, @Nullable LineWork work, boolean leads) {}

    /** Empty unless the report tells of its lines. */
    public static Optional<AnnotatedSource> of(Report report, @Nullable String source) {
        Scaling scaling = report.scaling();
        List<LineWork> lines = scaling == null ? List.of() : scaling.lines();
        List<Failure.Suspect> suspects =
                report.failure() == null ? List.of() : report.failure().suspects();
        if (source == null || (lines.isEmpty() && suspects.isEmpty())) {
            return Optional.empty();
        }
        Listing listing = Listing.of(source);
        Map<Integer, LineWork> byNumber = lines.stream()
                .collect(Collectors.toMap(line -> listing.listed(line.file(), line.line()), line -> line));
        List<Integer> marked = scaling == null
                ? suspects.stream()
                        .map(line -> listing.listed(line.file(), line.line()))
                        .toList()
                : scaling.leadingLines().stream()
                        .map(line -> listing.listed(line.file(), line.line()))
                        .toList();
        List<Row> rows = new ArrayList<>();
        source.lines().forEach(text -> {
            LineWork work = byNumber.get(rows.size() + 1);
            rows.add(new Row(listing.line(rows.size() + 1).number(), text, work, marked.contains(rows.size() + 1)));
        });
        return Optional.of(new AnnotatedSource(String.valueOf(report.language()), scaling == null, rows));
    }
}
