package dev.thrill.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class StallsTest {
    @Test
    void aGapPastTheLimitIsAStall() throws InterruptedException {
        Stalls impatient = new Stalls(Duration.ofMillis(1));
        Stalls patient = new Stalls(Duration.ofHours(1));

        Thread.sleep(5);

        assertThat(impatient.tick()).isEqualTo(1);
        assertThat(patient.tick()).isZero();
    }

    @Test
    void aTryThatStalledStoresNoResult() {
        JobRun run = new JobRun(new Leases.Lease(QueuedJob.background("any", 1), Lane.TURN, 1, 0), null, () -> true);

        assertThatThrownBy(() -> run.finish(() -> {})).hasMessageContaining("stood still");
    }
}
