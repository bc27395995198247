package dev.thrill.submission.review;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.grading.Report;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;

/** The base of a test that starts from a course with staff, and an assignment on primes that is due tomorrow. */
public abstract class StaffedCourse {
    @Inject
    protected Fixtures fixtures;

    protected Course course;
    protected Person lecturer;
    protected Person tutor;
    protected Person student;

    @BeforeEach
    protected void makeTheCourse() {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        tutor = fixtures.tutor(course);
        student = fixtures.student(course);
        fixtures.assignment(
                course,
                "primes",
                Instant.now().minus(Duration.ofDays(7)),
                Instant.now().plus(Duration.ofDays(1)));
    }

    /** A report whose evidence also fits the step below. */
    public static Report uncertain(int step) {
        Report sure = SampleReports.accepted("primes", step);
        return new Report(
                sure.problem(),
                sure.problemVersion(),
                sure.language(),
                sure.verdict(),
                step,
                List.of(step - 1, step),
                sure.message(),
                null,
                null,
                null,
                sure.measurements(),
                sure.forecasts(),
                sure.scaling(),
                List.of(),
                List.of(),
                sure.seed());
    }

    protected String api(String path) {
        return "/api/v1/courses/" + course.slug + "/" + path;
    }

    protected long onStep(Person author, int step) {
        return fixtures.graded(course, author, SampleReports.accepted("primes", step));
    }

    protected long wrongOn(Person author, String input) {
        return fixtures.graded(course, author, SampleReports.wrongAnswer("primes", input));
    }

    protected ValidatableResponse get(String path) {
        return tutor.api().get(api(path)).then();
    }

    protected void importRoster(String text) {
        lecturer.api()
                .contentType(ContentType.BINARY)
                .body(text.getBytes(StandardCharsets.UTF_8))
                .post(api("roster"))
                .then()
                .statusCode(200);
    }

    protected RequestSpecification json(Person sender, Map<String, ?> body) {
        return sender.api().contentType(ContentType.JSON).body(body);
    }

    protected @Nullable Integer pointsOf(Person person) {
        return get("marks")
                .extract()
                .path("items.find { it.username == '%s' }.marks.primes?.points", person.username());
    }
}
