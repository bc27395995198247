package dev.thrill.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.authoring.SampleSet;
import dev.thrill.grading.log.ReferenceCurve;
import dev.thrill.grading.measure.Session;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationsTest {
    @Test
    void aNewMachineMeasuresWhatAReportNeedsAndTheRestOverLaterReports(@TempDir Path root) throws IOException {
        try (Session session = new Session(unmeasured(root), Sandbox.confined(), 1)) {
            Calibrations calibrations = new Calibrations(session, GradingListener.SILENT);

            assertThat(calibrations.forStep(0).references())
                    .extracting(ReferenceCurve::step)
                    .containsExactly(0);
            assertThat(calibrations.forStep(0).references())
                    .extracting(ReferenceCurve::step)
                    .containsExactly(0, 1);
        }
    }

    @Test
    void aReportUsesAnAgingTimingAndItsFollowUpAddsANewOne(@TempDir Path root) throws IOException {
        Problem problem = unmeasured(root);
        Grader grader = Samples.GRADER;
        GradingRequest request =
                new GradingRequest(problem, Samples.upload(problem.step(0).reference()), null, 1);
        List<Path> before = timings();
        grader.grade(request, GradingListener.SILENT);
        Path own = timings().stream()
                .filter(file -> !before.contains(file))
                .findAny()
                .orElseThrow();
        Files.write(own, Drift.noneAt(Instant.now().minusSeconds(600)));

        Report report = grader.grade(request, GradingListener.SILENT);
        assertThat(Files.readAllLines(own)).hasSize(1);
        grader.followUp(problem, report);
        assertThat(Files.readAllLines(own)).hasSize(2);
    }

    /** No machine has measured a set with this generator. */
    private static Problem unmeasured(Path root) throws IOException {
        SampleSet set = SampleSet.in(root, "sample");
        Files.writeString(set.load().generator(), "// " + UUID.randomUUID() + "\n", StandardOpenOption.APPEND);
        return set.load();
    }

    private static List<Path> timings() throws IOException {
        try (Stream<Path> files = Files.find(Toolbox.location(), 2, (path, file) -> path.endsWith(Drift.FILE))) {
            return files.toList();
        }
    }
}
