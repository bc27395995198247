package dev.thrill.course.assignment;

import static dev.thrill.fixtures.Refusals.refused;
import static dev.thrill.fixtures.SampleReports.accepted;
import static dev.thrill.fixtures.Uploading.program;
import static dev.thrill.fixtures.Uploading.send;
import static dev.thrill.fixtures.Uploading.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.submission.Reports;
import dev.thrill.submission.Submission;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AssignmentTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Reports reports;

    private final Map<String, Object> terms = new HashMap<>(Map.of(
            "opensAt",
            "2024-03-01T09:00",
            "dueAt",
            "2024-04-06T17:00",
            "points",
            List.of(10, 20, 30, 40, 50, 60, 70, 80),
            "latePenaltyPercent",
            25));
    private Course course;
    private Person lecturer;
    private Person student;
    private String api;

    @BeforeEach
    void makeACourse() {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        student = fixtures.student(course);
        api = "/api/v1/courses/" + course.slug;
    }

    /** Melbourne's clocks went back on 7 April 2024, so 17:00 that day was 25 hours after the due time. */
    @Test
    void theBestUploadCountsAfterItsPenaltyAcrossDaylightSaving() {
        set().statusCode(200).body("dueAt", equalTo("2024-04-06T06:00:00Z"));
        upload(7, "2024-02-01T00:00:00Z");
        standing().body("mark.points", equalTo(0f));
        upload(1, "2024-04-06T06:00:00Z");
        standing().body("mark.points", equalTo(20f), "mark.daysLate", equalTo(0));
        upload(3, "2024-04-07T07:00:00Z");
        standing().body("mark.points", equalTo(30f), "mark.daysLate", equalTo(1));
        upload(4, "2024-04-07T07:00:01Z");
        standing().body("mark.points", equalTo(30f), "mark.step", equalTo(3));

        extend("2024-04-08T17:00").statusCode(200);
        standing().body("mark.points", equalTo(50f), "mark.daysLate", equalTo(0));
        fixtures.student(course)
                .api()
                .get(api + "/problems/primes/standing")
                .then()
                .body("mark.dueAt", equalTo("2024-04-06T06:00:00Z"));
        lecturer.api()
                .delete(api + "/assignments/primes/extensions/" + student.username())
                .then()
                .statusCode(204);
        standing().body("mark.points", equalTo(30f));
    }

    @Test
    void theTimeOfUploadCountsAndNotOfGrading() {
        long id = submit(student, course, 1);
        terms.put("dueAt", Instant.now().toString());
        set().statusCode(200);
        reports.record(id, accepted("primes", 2));
        standing().body("mark.points", equalTo(30f), "mark.daysLate", equalTo(0));
    }

    @Test
    void attemptsRunOutButNotOnRejectedFilesOrOurFaults() {
        terms.put("maxAttempts", 2);
        set();
        send(student.api(), course, "Main.java", new byte[0]).statusCode(202);
        reports.record(submit(student, course, 1), SampleReports.judgeError("primes"));
        submit(student, course, 2);
        long last = submit(student, course, 3);

        send(student.api(), course, "Main.java", program(4)).spec(refused(409, "no attempts left"));
        assertThat(submit(student, course, 3)).isEqualTo(last);
        standing().body("attemptsUsed", equalTo(2));
        IntStream.range(0, 3).forEach(answer -> submit(lecturer, course, answer));
    }

    @Test
    void oneSourceIsOneAttemptWhenTheOpeningTimeIsMovedEarlier() {
        long practice = submit(student, course, 1);
        terms.putAll(Map.of("opensAt", Instant.now().toString(), "dueAt", "2999-01-01T00:00", "maxAttempts", 2));
        set().statusCode(200);
        assertThat(submit(student, course, 1)).isNotEqualTo(practice);

        terms.put("opensAt", "2024-03-01T09:00");
        set().statusCode(200);

        standing().body("attemptsUsed", equalTo(1));
        submit(student, course, 2);
        send(student.api(), course, "Main.java", program(3)).spec(refused(409, "no attempts left"));
    }

    @Test
    void aSourceSentAgainAfterTheProblemChangedIsTheSameAttempt() {
        terms.put("maxAttempts", 1);
        set();
        long first = submit(student, course, 1);
        QuarkusTransaction.requiringNew()
                .run(() -> Submission.update("problemVersion = 'earlier' where id = ?1", first));

        assertThat(submit(student, course, 1)).isNotEqualTo(first);

        standing().body("attemptsUsed", equalTo(1));
    }

    @Test
    void studentsSeeNothingOfAProblemUntilItsAssignmentOpens() {
        terms.putAll(Map.of("opensAt", "2999-01-01T00:00", "dueAt", "2999-02-01T00:00"));
        set();

        student.api()
                .get(api + "/problems")
                .then()
                .body("items.problem", hasItem("repeats"), "items.problem", not(hasItem("primes")));
        student.api().get(api + "/assignments").then().body("items", empty());
        student.api().get(api + "/problems/primes").then().statusCode(404);
        send(student.api(), course, "Main.java", program(1)).statusCode(404);
        submit(lecturer, course, 1);

        lecturer.api().delete(api + "/assignments/primes").then().statusCode(204);
        standing().body("mark", nullValue());
        offer(Map.of("open", false));
        send(student.api(), course, "Main.java", program(1)).statusCode(404);
    }

    @Test
    void referencesFollowThePolicyAndTheStudentsOwnDeadline() {
        set();
        upload(2, "2024-04-01T00:00:00Z");
        reference(student, 0).statusCode(403);
        reference(lecturer, 7).statusCode(200);

        offer(Map.of("references", "after-step"));
        reference(student, 2).statusCode(200).body(containsString("class "));
        reference(student, 3).statusCode(403);

        offer(Map.of("references", "after-deadline"));
        reference(student, 7).statusCode(200);
        extend("2999-01-01T00:00").statusCode(200);
        reference(student, 0).statusCode(403);
    }

    @Test
    void badTermsAreRefusedAndChangeNothing() {
        set();
        refuse("dueAt", "2024-02-01T00:00", "after the opening");
        refuse("points", List.of(1, 2), "each of the 8 steps");
        refuse("points", List.of(1, 2, 3, 4, 5, 6, 7, 0), "worth less");
        refuse("points", List.of(0.001, 2, 3, 4, 5, 6, 7, 8), "two decimal places");
        refuse("latePenaltyPercent", 101, "0 to 100");
        refuse("maxAttempts", 2.5, "maxAttempts");
        extend("2024-04-01T00:00").spec(refused(400, "after the due time"));
        student.api()
                .get(api + "/assignments/primes")
                .then()
                .body("dueAt", equalTo("2024-04-06T06:00:00Z"), "points[7]", equalTo(80f));
    }

    private void refuse(String term, Object value, String reason) {
        Map<String, Object> changed = new HashMap<>(terms);
        changed.put(term, value);
        json(changed).put(api + "/assignments/primes").then().spec(refused(400, reason));
    }

    private ValidatableResponse set() {
        return json(terms).put(api + "/assignments/primes").then();
    }

    private ValidatableResponse extend(String dueAt) {
        return json(Map.of("dueAt", dueAt))
                .put(api + "/assignments/primes/extensions/" + student.username())
                .then();
    }

    private void offer(Map<String, ?> change) {
        json(change).patch(api + "/problems/primes").then().statusCode(200);
    }

    private void upload(int step, String at) {
        fixtures.graded(course, student, accepted("primes", step), Instant.parse(at));
    }

    private ValidatableResponse standing() {
        return student.api().get(api + "/problems/primes/standing").then().statusCode(200);
    }

    private ValidatableResponse reference(Person reader, int step) {
        return reader.api().get(api + "/problems/primes/references/" + step).then();
    }

    private RequestSpecification json(Map<String, ?> body) {
        return lecturer.api().contentType(ContentType.JSON).body(body);
    }
}
