package dev.thrill.submission.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.grading.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reports that {@code thrill grade --json} gave for references, so that pages are tested on all that a real one holds. */
public final class RecordedReports {
    private RecordedReports() {}

    public static Report of(String problem, int step) {
        try (InputStream json =
                RecordedReports.class.getResourceAsStream("/reports/" + problem + "-" + step + ".json")) {
            return new ObjectMapper().readValue(json, Report.class);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
