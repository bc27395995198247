package dev.thrill.submission.report;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.scaling.LineWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A source with what each line did, for the {@code annotated} tag. */
public record AnnotatedSource(String language, List<Row> rows) {
    /**
     * One line of it.
     *
     * @param work null for a line that the report does not list
     * @param leads whether it grows as fast as the program does
     */
    public record Row(int number, String text, @Nullable LineWork work, boolean leads) {}

    /** Empty unless the report tells of its lines. */
    public static Optional<AnnotatedSource> of(Report report, @Nullable String source) {
        Scaling scaling = report.scaling();
        if (source == null || scaling == null || scaling.lines().isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, LineWork> byNumber =
                scaling.lines().stream().collect(Collectors.toMap(LineWork::line, line -> line));
        List<LineWork> leading = scaling.leadingLines();
        List<Row> rows = new ArrayList<>();
        source.lines().forEach(text -> {
            LineWork work = byNumber.get(rows.size() + 1);
            rows.add(new Row(rows.size() + 1, text, work, work != null && leading.contains(work)));
        });
        return Optional.of(new AnnotatedSource(String.valueOf(report.language()), rows));
    }
}
