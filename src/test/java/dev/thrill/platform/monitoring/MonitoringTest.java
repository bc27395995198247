package dev.thrill.platform.monitoring;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.platform.queue.Dispatcher;
import dev.thrill.platform.queue.Dispatchers;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.platform.queue.WorkerState;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MonitoringTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Dispatchers dispatchers;

    @Inject
    Queue queue;

    @Test
    void staffSeeTheWorkersAndWhatNoWorkerCanTake() {
        Course course = fixtures.course();
        Person tutor = fixtures.tutor(course);
        String kind = Fixtures.unique("kind");
        queue.enqueue(QueuedJob.background(kind, 1).needing("cobol"));
        AtomicReference<Optional<String>> fault = new AtomicReference<>(Optional.of("No space left"));
        try (Dispatcher worker = dispatchers.open("lab<7>", List.of(), Set.of("java"), fault::get)) {
            worker.report();
            assertThat(tutor.browser().get("/workers").asString())
                    .contains("lab&lt;7&gt;", "No space left", "No worker can grade", kind);

            fault.set(Optional.empty());
            worker.report();
            assertThat(tutor.browser().get("/workers").asString())
                    .contains("An upload sent now", "Jobs wait for cobol");
            tutor.api().get("/api/v1/workers").then().body("unservedLanguages", hasItem("cobol"));
            fixtures.student(course).api().get("/api/v1/workers").then().statusCode(403);
        } finally {
            queue.cancel(kind, 1);
        }
    }

    @Test
    void theWaitIsSharedAmongTheWorkersThatCanGrade() {
        List<Queue.Waiting> waiting = List.of(
                new Queue.Waiting(30, "grading", "java", 10, Instant.now()),
                new Queue.Waiting(20, "grading", "java", 6, Instant.now()),
                new Queue.Waiting(0, "regrade", "java", 500, Instant.now()));
        WorkerState able = new WorkerState("a", List.of("java"), 2, null, Instant.now(), 9, 2, 8, null);
        WorkerState faulty = new WorkerState("b", List.of("java"), 2, "Full", Instant.now(), 9, 2, 8, null);

        QueueOverview overview = QueueOverview.of(List.of(able, able, faulty), waiting);

        assertThat(overview.secondsToVerdict()).isEqualTo(10);
        assertThat(overview.secondsToReport()).isEqualTo(74);
    }

    @Test
    void spareTimeWorkThatNoWorkerCanDoRaisesNoAlarm() {
        List<Queue.Waiting> waiting = List.of(
                new Queue.Waiting(-10, "retiming", "rust", 1, Instant.now()),
                new Queue.Waiting(0, "regrade", "c", 1, Instant.now()));

        assertThat(QueueOverview.of(List.of(), waiting).unservedLanguages()).containsExactly("c");
    }

    @Test
    void aServerWithoutWorkersIsReadyButNotGrading() {
        given().get("/q/health/ready").then().statusCode(200);
        given().get("/q/health/group/grading").then().statusCode(503);
    }

    @Test
    void metricsStayOnThisMachineAndHoldNoSecretLink() {
        given().delete("/claim/secret-link");
        given().get("/display/secret-link/nothing");

        given().get("/q/metrics")
                .then()
                .body(containsString("thrill_queue_waiting{lane=\"first_look\""))
                .body(not(containsString("secret-link")));
        for (String path : List.of("/q/metrics", "/q/metrics/prometheus", "/q/./%6detrics")) {
            given().urlEncodingEnabled(false)
                    .header("X-Forwarded-For", "127.0.0.9")
                    .get(path)
                    .then()
                    .statusCode(403);
        }
        given().header("X-Forwarded-For", "127.0.0.9")
                .auth()
                .oauth2("scraper")
                .get("/q/metrics")
                .then()
                .statusCode(200);
        given().header("X-Forwarded-For", "127.0.0.9")
                .auth()
                .oauth2("other")
                .get("/q/metrics")
                .then()
                .statusCode(403);
    }
}
