package dev.thrill.submission.student;

import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.language.text.Listing;
import dev.thrill.scaling.LineWork;
import dev.thrill.submission.Submission;
import dev.thrill.submission.report.Figure;
import dev.thrill.submission.report.Figures;
import dev.thrill.submission.report.Gain;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two attempts, by curve and by source.
 *
 * @param gain null unless both have a forecast for the same size
 * @param diff null when a source is too long to line up
 */
public record AttemptComparison(
        Side first,
        Side second,
        @Nullable Gain gain,
        List<Figure> figures,
        @Nullable SourceDiff diff) {

    /** One of the two. Its source is empty if the upload was rejected. */
    public record Side(
            String name,
            Submission submission,
            String source,
            Listing listing,
            @Nullable Scaling scaling) {
        List<LineWork> lines() {
            return scaling == null ? List.of() : scaling.lines();
        }

        /** A line's number within its file; empty for the heading that names a file. */
        public String shown(int number) {
            int own = listing.line(number).number();
            return own == 0 ? "" : String.valueOf(own);
        }

        /** Null for a line that its report does not list. */
        public @Nullable LineWork work(int number) {
            return lines().stream()
                    .filter(line -> listing.listed(line.file(), line.line()) == number)
                    .findAny()
                    .orElse(null);
        }
    }

    static AttemptComparison of(Submission one, Submission other) {
        boolean oneAuthor = one.account.id == other.account.id;
        Side first = side(one, oneAuthor);
        Side second = side(other, oneAuthor);
        SourceDiff diff = SourceDiff.between(first.source(), second.source()).orElse(null);
        Report before = one.report().orElse(null);
        Report after = other.report().orElse(null);
        if (before == null || after == null) {
            return new AttemptComparison(first, second, null, List.of(), diff);
        }
        return new AttemptComparison(
                first,
                second,
                Gain.between(before, after).orElse(null),
                Figures.comparing(first.name(), before, second.name(), after),
                diff);
    }

    /** What became of the line that led the first; null where that is not known. */
    public @Nullable String leadingLine() {
        return diff == null
                ? null
                : LeadingLineFate.between(first, second, diff).orElse(null);
    }

    public List<Side> sides() {
        return List.of(first, second);
    }

    private static Side side(Submission attempt, boolean oneAuthor) {
        String name = (oneAuthor ? "Attempt " : attempt.account.username + ", attempt ") + History.numberOf(attempt);
        String source = Objects.requireNonNullElse(attempt.file().source, "");
        return new Side(
                name,
                attempt,
                source,
                Listing.of(source),
                attempt.report().map(Report::scaling).orElse(null));
    }
}
