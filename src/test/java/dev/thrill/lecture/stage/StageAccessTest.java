package dev.thrill.lecture.stage;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What one course's stage, and its audience, may reach. */
@QuarkusTest
class StageAccessTest {
    @Inject
    Fixtures fixtures;

    private Course course;
    private Person lecturer;
    private int id;

    @BeforeEach
    void begin() {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        id = lecturer.api()
                .contentType(ContentType.JSON)
                .body(Map.of("problem", "primes"))
                .post(performances(course))
                .path("id");
    }

    @Test
    void anotherCourseCannotReachAnOpenStageOrLendItASubmission() {
        Course other = fixtures.course();
        Person outsider = fixtures.lecturer(other);
        long foreign = fixtures.graded(other, fixtures.student(other), SampleReports.accepted("primes", 2));
        long ungraded = fixtures.queued(course, fixtures.student(course), "primes");
        long otherProblem = fixtures.graded(course, fixtures.student(course), SampleReports.accepted("repeats", 1));
        for (long submission : List.of(foreign, ungraded, otherProblem)) {
            obey(Map.of("action", "select", "programs", List.of("submission:" + submission)))
                    .then()
                    .statusCode(404);
        }
        for (String part : List.of("", "/csv", "/recording", "/submissions")) {
            outsider.api().get(performances(other) + "/" + id + part).then().statusCode(404);
            lecturer.api().get(performances(course) + "/" + id + part).then().statusCode(200);
        }
        outsider.api().delete(performances(other) + "/" + id).then().statusCode(404);
    }

    @Test
    void theProjectorOffersNothingFromBehindAFreeze() {
        Person student = fixtures.student(course);
        fixtures.graded(course, student, SampleReports.accepted("primes", 2));
        String freeze = "/api/v1/courses/" + course.slug + "/freeze";
        lecturer.api().put(freeze).then().statusCode(200);
        fixtures.graded(course, student, SampleReports.accepted("primes", 5));
        String offers = performances(course) + "/" + id + "/submissions";

        assertThat(lecturer.api().get(offers).jsonPath().getList("entrant.step"))
                .containsExactly(2);
        lecturer.api().delete(freeze).then().statusCode(200);
        assertThat(lecturer.api().get(offers).jsonPath().getList("entrant.step"))
                .containsExactly(5);
    }

    @Test
    void aGuessCountsOnlyWhileItsOwnRoundIsOpen() {
        String question = obey(Map.of("action", "ask")).path("guessPath") + "/question";
        awaitPoll(question, "OPEN");
        guess(question, "one", 1, 2).then().statusCode(204);
        guess(question, "two", 1, 2).then().statusCode(204);
        guess(question, "three", 1, 7).then().statusCode(400);
        guess(question, "\0", 1, 2).then().statusCode(400);
        guess(question, "three", 2, 2).then().statusCode(409);
        obey(Map.of("action", "raise")).then().statusCode(409);

        assertThat(obey(Map.of("action", "run")).jsonPath().getList("guesses")).containsExactly(0, 0, 2, 0, 0, 0, 0);
        awaitPoll(question, "SHOWN");
        guess(question, "late", 1, 0).then().statusCode(409);

        lecturer.api().delete(performances(course) + "/" + id).then().statusCode(204);
        given().get(question).then().statusCode(404);
    }

    private Response obey(Map<String, Object> command) {
        return lecturer.api().contentType(ContentType.JSON).body(command).post(performances(course) + "/" + id);
    }

    private static Response guess(String question, String phone, int round, int choice) {
        return given().contentType(ContentType.JSON)
                .body(Map.of("phone", phone, "round", round, "choice", choice))
                .post(question);
    }

    private static void awaitPoll(String question, String state) {
        await().until(() -> state.equals(given().get(question).path("poll.state")));
    }

    private static String performances(Course of) {
        return "/courses/" + of.slug + "/stage/performances";
    }
}
