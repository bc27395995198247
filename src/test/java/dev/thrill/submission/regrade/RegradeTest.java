package dev.thrill.submission.regrade;

import static dev.thrill.fixtures.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.TestJobs;
import dev.thrill.submission.review.StaffedCourse;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegradeTest extends StaffedCourse {
    @Inject
    ReadyMadeRegrades readyMade;

    @Inject
    TestJobs jobs;

    @Inject
    Queue queue;

    @Test
    void aRealRegradeUsesTheOldSeedAndCountsOnlyOnceApplied() {
        String wrong = "public class Main { public static void main(String[] a) { System.out.println(-1); } }";
        long submission = fixtures.graded(course, student, SampleReports.accepted("primes", 3), Instant.now(), wrong);
        String regrade = "regrades/" + start(tutor, Map.of("submission", submission));
        tutor.api().post(api(regrade + "/apply")).then().spec(refused(409, "1 still to grade"));

        jobs.run(RegradeHandler.KIND, readyMade.onlyItem(get(regrade).extract().<Integer>path("id")));

        get(regrade + "/submissions").body("items[0].newVerdict", equalTo("wrong-answer"));
        assertThat(pointsOf(student)).isEqualTo(40);
        tutor.api().post(api(regrade + "/apply")).then().body("state", equalTo("applied"));
        assertThat(pointsOf(student)).isNull();
        reportsOf(submission)
                .body("items.state", equalTo(List.of("current", "superseded")))
                .body("items.report.seed", equalTo(List.of("1", "1")));
    }

    @Test
    void thePreviewIsWhatApplyingDoes() {
        Person overridden = fixtures.student(course);
        Person unlucky = fixtures.student(course);
        onStep(student, 1);
        json(tutor, Map.of("step", 5, "reason", "Viva"))
                .put("/api/v1/submissions/" + onStep(overridden, 1) + "/override");
        long failing = onStep(unlucky, 6);
        int id = start(lecturer, Map.of("problem", "primes"));
        readyMade.finish(
                id,
                submission -> submission == failing
                        ? SampleReports.judgeError("primes")
                        : SampleReports.accepted("primes", 2));

        get("regrades/" + id)
                .body("state", equalTo("ready"))
                .body("changed", equalTo(2))
                .body("failed", equalTo(1));
        get("regrades/" + id + "/marks")
                .body(
                        "items.collect { [it.username, it.before, it.after] }",
                        equalTo(List.of(List.of(student.username(), 20, 30))));
        assertThat(pointsOf(student)).isEqualTo(20);
        tutor.api().post(api("regrades/" + id + "/apply")).then().spec(refused(403, "lecturers"));
        lecturer.api().post(api("regrades/" + id + "/apply")).then().statusCode(200);

        assertThat(Stream.of(student, overridden, unlucky).map(this::pointsOf)).containsExactly(30, 60, 70);
        reportsOf(failing).body("items.state", equalTo(List.of("discarded", "current")));
        lecturer.api().post(api("regrades/" + id + "/discard")).then().spec(refused(409, "already been applied"));
        get("review/log").body("items[0..1].action", equalTo(List.of("applied a regrade", "started a regrade")));
    }

    @Test
    void anApplicationThatWasCutShortCanOnlyBeFinished() {
        Person other = fixtures.student(course);
        onStep(student, 1);
        onStep(other, 1);
        int id = start(lecturer, Map.of("problem", "primes"));
        readyMade.finish(id, submission -> SampleReports.accepted("primes", 2));
        readyMade.applyOnlyOne(id);

        lecturer.api().post(api("regrades/" + id + "/discard")).then().spec(refused(409, "Apply it again"));
        assertThat(lecturer.browser()
                        .get("/courses/" + course.slug + "/regrades/" + id)
                        .asString())
                .contains("Apply the rest");
        lecturer.api().post(api("regrades/" + id + "/apply")).then().body("state", equalTo("applied"));

        assertThat(Stream.of(student, other).map(this::pointsOf)).containsExactly(30, 30);
    }

    @Test
    void discardingStopsTheJobsOrKeepsTheReportsAside() {
        long submission = onStep(student, 1);
        int stopped = start(lecturer, Map.of("problem", "primes"));
        json(tutor, Map.of("submission", submission))
                .post(api("regrades"))
                .then()
                .spec(refused(409, "still open"));
        assertThat(queue.place(RegradeHandler.KIND, readyMade.onlyItem(stopped)))
                .isPresent();
        lecturer.api().post(api("regrades/" + stopped + "/discard")).then().statusCode(200);
        assertThat(queue.place(RegradeHandler.KIND, readyMade.onlyItem(stopped)))
                .isEmpty();

        int finished = start(tutor, Map.of("submission", submission));
        readyMade.finish(finished, id -> SampleReports.accepted("primes", 5));
        tutor.api().post(api("regrades/" + finished + "/discard")).then().body("state", equalTo("discarded"));

        assertThat(pointsOf(student)).isEqualTo(20);
        reportsOf(submission).body("items.state", equalTo(List.of("discarded", "current")));
    }

    @Test
    void aRegradeKeepsToItsScope() {
        Course elsewhere = fixtures.course();
        long foreign = fixtures.graded(elsewhere, fixtures.student(elsewhere), SampleReports.accepted("primes", 1));
        onStep(student, 1);
        json(lecturer, Map.of("submission", foreign))
                .post(api("regrades"))
                .then()
                .statusCode(404);
        json(tutor, Map.of("problem", "primes")).post(api("regrades")).then().spec(refused(403, "lecturers"));
        Map<String, Object> outdated = Map.of("problem", "primes", "onlyOutdated", true);
        json(lecturer, outdated).post(api("regrades")).then().spec(refused(409, "older version"));

        fixtures.graded(course, student, Report.unmeasured("primes", "older", Verdict.TIME_LIMIT, "Too slow."));
        int id = start(lecturer, outdated);

        get("regrades").body("items.submissions", equalTo(List.of(1)));
        fixtures.lecturer(elsewhere)
                .api()
                .post("/api/v1/courses/" + elsewhere.slug + "/regrades/" + id + "/discard")
                .then()
                .statusCode(404);
        lecturer.api().post(api("regrades/" + id + "/discard")).then().statusCode(200);
    }

    private int start(Person staff, Map<String, ?> scope) {
        return json(staff, scope)
                .post(api("regrades"))
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    private ValidatableResponse reportsOf(long submission) {
        return tutor.api().get("/api/v1/submissions/" + submission + "/reports").then();
    }
}
