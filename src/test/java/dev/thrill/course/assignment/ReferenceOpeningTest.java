package dev.thrill.course.assignment;

import static dev.thrill.fixtures.Refusals.refused;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ReferenceOpeningTest {
    private static final String WARNING = "could already read the references";

    @Inject
    Fixtures fixtures;

    private final Instant now = Instant.now();
    private Course course;
    private Person lecturer;
    private Person student;
    private Person classmate;
    private String api;

    @BeforeEach
    void makeACourse() {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        student = fixtures.student(course);
        classmate = fixtures.student(course);
        api = "/api/v1/courses/" + course.slug;
        show("after-deadline").statusCode(200);
    }

    @Test
    void aStudentWhoseLateWorkStillEarnsCannotReadThem() {
        set(now.minus(1, HOURS), 10);
        assertThat(reads(student)).isFalse();
        student.browser()
                .get("/courses/" + course.slug + "/problems/primes/references/7")
                .then()
                .statusCode(403);

        set(now.minus(9, DAYS).plus(2, HOURS), 10);
        assertThat(reads(student)).isFalse();
        set(now.minus(9, DAYS).minus(2, HOURS), 10);
        assertThat(reads(student)).isTrue();
    }

    /** Melbourne's clocks went back on 7 April 2024, which moves 17:00 from 06:00 to 07:00 UTC. */
    @ParameterizedTest
    @CsvSource({
        "100, 2024-04-06T06:00:00Z, 80",
        "50, 2024-04-07T07:00:00Z, 40",
        "30, 2024-04-09T07:00:00Z, 8",
        "10, 2024-04-15T07:00:00Z, 8"
    })
    void theyOpenAtTheLastMomentThatEarns(int penalty, Instant from, float lastPoints) {
        set(Instant.parse("2024-04-06T06:00:00Z"), penalty);

        show("after-deadline").body("referencesFrom", equalTo(from.toString()));
        assertThat(page()).contains(course.clock(from));
        topStepSentAt(student, from).body("mark.points", equalTo(lastPoints));
        topStepSentAt(classmate, from.plusSeconds(1)).body("mark.points", equalTo(0f));
    }

    @Test
    void theLecturerIsToldWhenTheyNeverOpen() {
        assertThat(page()).contains("never open", "no assignment");

        set(now.minus(400, DAYS), 0);

        assertThat(reads(student)).isFalse();
        show("after-deadline").body("referencesFrom", nullValue());
        assertThat(page()).contains("never open", "no late penalty");
        show("later").spec(refused(400, "after-last-deadline"));
    }

    @Test
    void theWholeClassCanBeWaitedFor() {
        Instant extendedTo = Instant.parse("2999-01-01T00:00:00Z");
        set(now.minus(1, HOURS), 100);
        extend(classmate, extendedTo);
        assertThat(reads(student)).isTrue();
        classmate.api().get(api + "/problems").then().body("items.referencesFrom", hasItem(extendedTo.toString()));

        show("after-last-deadline").body("referencesFrom", equalTo(extendedTo.toString()));
        assertThat(reads(student)).isFalse();

        lecturer.api().delete(api + "/members/" + classmate.username()).then().statusCode(204);
        assertThat(reads(student)).isTrue();
    }

    @Test
    void anExtensionWarnsOnlyOfAStudentWhoCouldReadThem() {
        set(now.plus(1, HOURS), 100);
        extend(classmate, now.plus(2, DAYS)).body("warning", nullValue());
        set(now.minus(1, HOURS), 100);

        extend(student, now.plus(1, DAYS))
                .body("username", equalTo(student.username()), "warning", containsString(WARNING));
        assertThat(reads(student)).isFalse();
        extend(student, now.plus(3, DAYS)).body("warning", containsString(WARNING));
        extend(classmate, now.plus(3, DAYS)).body("warning", nullValue());
    }

    @Test
    void theWarningOutlastsAChangeThatHidesThemAgain() {
        show("after-last-deadline");
        set(now.minus(1, HOURS), 100);
        extend(student, now.plus(1, DAYS)).body("warning", containsString(WARNING));
        assertThat(reads(classmate)).isFalse();

        show("never");

        extend(classmate, now.plus(1, DAYS)).body("warning", containsString(WARNING));
    }

    @Test
    void termsThatLetTheClassEarnAgainWarnToo() {
        set(now.minus(1, HOURS), 100).body("warning", nullValue());
        set(now.minus(1, HOURS), 100).body("warning", nullValue());

        set(now.minus(1, HOURS), 10).body("warning", containsString(WARNING));
        set(now.plus(1, DAYS), 10).body("warning", containsString(WARNING));
    }

    private ValidatableResponse set(Instant dueAt, int penalty) {
        List<Integer> points = List.of(10, 20, 30, 40, 50, 60, 70, 80);
        return json(Map.of(
                        "opensAt",
                        "2024-03-01T09:00",
                        "dueAt",
                        dueAt.toString(),
                        "points",
                        points,
                        "latePenaltyPercent",
                        penalty))
                .put(api + "/assignments/primes")
                .then()
                .statusCode(200);
    }

    private ValidatableResponse extend(Person holder, Instant dueAt) {
        return json(Map.of("dueAt", dueAt.toString()))
                .put(api + "/assignments/primes/extensions/" + holder.username())
                .then()
                .statusCode(200);
    }

    private ValidatableResponse show(String references) {
        return json(Map.of("references", references))
                .patch(api + "/problems/primes")
                .then();
    }

    private ValidatableResponse topStepSentAt(Person author, Instant uploadedAt) {
        fixtures.graded(course, author, SampleReports.accepted("primes", 7), uploadedAt);
        return author.api().get(api + "/problems/primes/standing").then();
    }

    private boolean reads(Person reader) {
        int status = reader.api().get(api + "/problems/primes/references/7").statusCode();
        assertThat(status).isIn(200, 403);
        return status == 200;
    }

    private String page() {
        return lecturer.browser()
                .get("/courses/" + course.slug + "/assignments/primes")
                .asString();
    }

    private RequestSpecification json(Map<String, ?> body) {
        return lecturer.api().contentType(ContentType.JSON).body(body);
    }
}
