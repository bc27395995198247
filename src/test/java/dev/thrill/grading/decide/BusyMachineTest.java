package dev.thrill.grading.decide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.grading.Report;
import dev.thrill.grading.log.Decision;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.problem.ProblemSets;
import dev.thrill.scaling.Curve;
import dev.thrill.scaling.Point;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

/** The log is of a reference on step 1, whose start-up waited longer for a core than one of its real runs took. */
class BusyMachineTest {
    @Test
    void aStartUpThatWaitedNeitherBendsTheCurveNorCostsAStep() throws IOException {
        try (InputStream log = getClass().getResourceAsStream("/busy-machine.json.gz")) {
            Decision<Report> decision = new Decider(ProblemSets.named("max-subarray"), RunLogs.read(log)).report();

            assertThat(Curve.main(decision.soFar()).seconds().stream().map(Point::y))
                    .hasSize(3)
                    .isSorted();
            assertThat(decision.needs())
                    .singleElement()
                    .satisfies(check -> assertThat(check.n()).isBetween(1_900L, 2_000L));
        }
    }
}
