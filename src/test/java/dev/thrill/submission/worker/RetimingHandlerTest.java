package dev.thrill.submission.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.grading.Grader;
import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.operation.harness.Programs;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.platform.queue.TestJobs;
import dev.thrill.problem.ProblemSets;
import dev.thrill.submission.Reports;
import dev.thrill.submission.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RetimingHandlerTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Queue queue;

    @Inject
    TestJobs jobs;

    @Inject
    Reports reports;

    private Course course;
    private Person student;

    @BeforeEach
    void enrol() {
        course = fixtures.course();
        student = fixtures.student(course);
    }

    @Test
    void aRoundOfTimingsGivesTheReportItsLogAndTheBoardOneNewPace() throws IOException {
        long id = gradedReference();
        Report first = report(id);
        assertThat(page(id)).contains("by one timing");

        for (int timing = 0; timing < 8; timing++) {
            assertThat(report(id)).isEqualTo(first);
            jobs.run(QueuedJob.RETIMING, reportId(id));
        }

        Scaling.Pace pace = report(id).scaling().pace();
        assertThat(pace.timings()).isEqualTo(8);
        assertThat(waits(id)).isEqualTo(!pace.settled());
        assertThat(report(id))
                .usingRecursiveComparison()
                .ignoringFields("scaling.pace")
                .isEqualTo(first);
        assertThat(Grader.replay(ProblemSets.named("primes"), log(id))
                        .orElseThrow()
                        .scaling()
                        .pace())
                .isEqualTo(pace);
        assertThat(rankedTimes()).containsOnly(pace.relativeTime());
        assertThat(page(id)).contains("by 8 timings");
    }

    @Test
    void aResultThatIsBeatenIsTimedNoMoreUntilItIsTheBestAgain() throws IOException {
        long id = gradedReference();
        long better = fixtures.graded(course, student, SampleReports.accepted("primes", 5, 1));

        jobs.run(QueuedJob.RETIMING, reportId(id));

        assertThat(log(id).retimings()).isNull();
        assertThat(waits(id)).isFalse();
        reports.overrideStep(better, 0, "It is a table of answers.");
        assertThat(waits(id)).isTrue();
    }

    @Test
    void onlyABestResultWaitsAndOneWithNoLogKeepsItsPace() {
        long best = fixtures.graded(course, student, SampleReports.accepted("primes", 2, 1));
        long slower = fixtures.graded(course, student, SampleReports.accepted("primes", 2, 3));
        assertThat(waits(slower)).isFalse();

        jobs.run(QueuedJob.RETIMING, reportId(best));

        assertThat(waits(best)).isFalse();
        assertThat(rankedTimes()).containsOnly(1.0);
    }

    @Test
    void aTimingThatEndsAfterARegradeChangesNothing() {
        long id = fixtures.graded(course, student, SampleReports.accepted("primes", 2, 1));
        long superseded = reportId(id);
        reports.apply(reports.propose(id, SampleReports.accepted("primes", 2, 2), null).id);

        Scaling.Pace late = SampleReports.accepted("primes", 2, 0.5).scaling().pace();
        reports.retimed(id, superseded, RunLog.refused(null, null), late);

        assertThat(rankedTimes()).containsOnly(2.0);
        assertThat(waits(id)).isTrue();
    }

    private long gradedReference() throws IOException {
        long id = student.api()
                .multiPart("file", "Main.java", Programs.reference(1).getBytes(UTF_8))
                .post("/api/v1/courses/{course}/problems/primes/submissions", course.slug)
                .jsonPath()
                .getLong("id");
        jobs.run(QueuedJob.GRADING, id);
        return id;
    }

    private boolean waits(long id) {
        return queue.place(QueuedJob.RETIMING, reportId(id)).isPresent();
    }

    private long reportId(long id) {
        return QuarkusTransaction.requiringNew().call(() -> Submission.<Submission>findById(id).reportId);
    }

    private Report report(long id) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Submission.<Submission>findById(id).report().orElseThrow());
    }

    private RunLog log(long id) throws IOException {
        return RunLogs.read(fixtures.tutor(course)
                .api()
                .get("/api/v1/submissions/{id}/log", id)
                .asInputStream());
    }

    private String page(long id) {
        return student.browser().get("/submissions/{id}", id).asString();
    }

    private List<Double> rankedTimes() {
        return QuarkusTransaction.requiringNew()
                .call(() -> Queries.sql(
                                Double.class, "select relative_time from best_result where course_id = ?1", course.id)
                        .list());
    }
}
