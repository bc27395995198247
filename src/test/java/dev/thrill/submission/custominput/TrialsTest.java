package dev.thrill.submission.custominput;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thrill.fixtures.Fixtures;
import dev.thrill.grading.Trial;
import dev.thrill.language.Upload;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.TestJobs;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TrialsTest {
    private static final Upload ECHO = new Upload("echo.py", "print(len(input()))\n".getBytes(UTF_8));

    @Inject
    Fixtures fixtures;

    @Inject
    Trials trials;

    @Inject
    Queue queue;

    @Inject
    TestJobs jobs;

    @Test
    void aWorkerRunsItAndOnlyItsAuthorReadsTheResult() throws Exception {
        long author = fixtures.stranger().account().id;
        long other = fixtures.stranger().account().id;
        CompletableFuture<Trial> result = trials.run(author, ECHO, "é\0z\n").subscribeAsCompletionStage();

        long id = jobs.runNextOf(Trials.JOB, author);

        assertThat(result.join().output().strip()).isEqualTo("3");
        assertThatThrownBy(() -> trials.result(other, id)).hasMessageContaining("no such run");
    }

    @Test
    void aLaterRunReplacesAnEarlierOne() throws Exception {
        long author = fixtures.stranger().account().id;
        long first = trials.start(author, ECHO, "1");

        long second = trials.start(author, ECHO, "x".repeat(Trials.MAX_INPUT_BYTES));

        assertThat(queue.place(Trials.JOB, first)).isEmpty();
        assertThatThrownBy(() -> trials.result(author, first)).hasMessageContaining("replaced");
        assertThatThrownBy(() -> trials.start(author, ECHO, "x".repeat(Trials.MAX_INPUT_BYTES + 1)))
                .hasMessageContaining("1 MiB");
        assertThat(trials.result(author, second)).isEmpty();
    }
}
