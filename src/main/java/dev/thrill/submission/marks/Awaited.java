package dev.thrill.submission.marks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something unfinished that may yet change a student's mark.
 *
 * @param url the page on this server that shows it
 * @param earlierProblem set when the submission is to an earlier assignment, which spends free late days first
 */
public record Awaited(
        String username,
        String problem,
        Kind awaits,
        long submissionId,
        String url,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String earlierProblem) {
    /** What has still to happen. */
    public enum Kind {
        /** The report is flagged, uncertain or the judge's fault, or the student has asked for a second look. */
        REVIEW,
        GRADING,
        /** A regrade has been started, and neither applied nor discarded. */
        REGRADE;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Awaited reaching(String laterProblem) {
        return new Awaited(username, laterProblem, awaits, submissionId, url, problem);
    }
}
