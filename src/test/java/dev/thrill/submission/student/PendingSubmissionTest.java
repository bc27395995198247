package dev.thrill.submission.student;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.platform.queue.QueuePosition;
import dev.thrill.submission.Submission;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PendingSubmissionTest {
    private final Submission queued = new Submission();

    @Test
    void givesThePlaceAndTheWait() {
        assertThat(PendingSubmission.of(queued, new QueuePosition(41, Duration.ofMinutes(5), false))
                        .announcement())
                .isEqualTo("It is number 42 in the queue, and should start in about 5 minutes.");
    }

    @Test
    void saysWhenNoGraderIsRunning() {
        assertThat(PendingSubmission.of(queued, new QueuePosition(0, null, false))
                        .announcement())
                .startsWith("It is next in the queue. No grader");
    }

    @Test
    void rightAnswersAreNewsEvenWhileMeasuringWaits() {
        queued.answersRight = true;

        PendingSubmission underway = PendingSubmission.of(queued, new QueuePosition(0, Duration.ZERO, false));

        assertThat(underway.announcement()).startsWith("The answers are right so far.");
        assertThat(underway.stages().get(underway.stage())).isEqualTo("Measure");
    }
}
