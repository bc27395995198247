package dev.thrill.submission;

import static dev.thrill.fixtures.SampleReports.accepted;
import static dev.thrill.fixtures.Uploading.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.platform.queue.TestJobs;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.hibernate.Session;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds a finishing grading between its locks until a second transaction waits for it. */
@QuarkusTest
class LockOrderTest {
    @Inject
    Fixtures fixtures;

    @Inject
    TestJobs jobs;

    @Inject
    Reports reports;

    @Inject
    Session database;

    private Course course;
    private Person student;
    private long first;

    @BeforeEach
    void queueASubmission() {
        course = fixtures.course();
        student = fixtures.student(course);
        first = submit(student, course, 1);
    }

    @Test
    void anUploadWaitsForAFinishingGradingAndBothAreStored() throws Exception {
        long second = whileTheFirstFinishes(() -> submit(student, course, 2));

        student.api()
                .get("/api/v1/courses/{course}/submissions", course.slug)
                .then()
                .body("items.id", contains((int) second, (int) first), "items.status", contains("queued", "done"));
    }

    @Test
    void anErasureWaitsForAFinishingGradingAndLeavesNothing() throws Exception {
        Person lecturer = fixtures.lecturer(course);

        int status = whileTheFirstFinishes(() -> lecturer.api()
                .delete("/api/v1/courses/{course}/students/{username}/data", course.slug, student.username())
                .statusCode());

        assertThat(status).isEqualTo(200);
        lecturer.api().get("/api/v1/submissions/" + first).then().statusCode(404);
    }

    private <T> T whileTheFirstFinishes(Callable<T> request) throws Exception {
        FutureTask<T> other = new FutureTask<>(request);
        jobs.finish(QueuedJob.GRADING, first, () -> {
            new Thread(other).start();
            await().pollInSameThread().atMost(Duration.ofMinutes(1)).until(this::blocksAnotherTransaction);
            reports.record(first, accepted("primes", 2));
        });
        return other.get(1, TimeUnit.MINUTES);
    }

    private boolean blocksAnotherTransaction() {
        return database.createNativeQuery("""
                select exists (select from pg_locks
                               where not granted and pg_backend_pid() = any(pg_blocking_pids(pid)))""", Boolean.class).getSingleResult();
    }
}
