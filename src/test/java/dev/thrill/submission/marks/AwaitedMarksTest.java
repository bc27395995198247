package dev.thrill.submission.marks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.submission.review.StaffedCourse;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AwaitedMarksTest extends StaffedCourse {
    @Test
    void anUncertainResultIsShownWithItsLinkUntilItIsReviewed() {
        long submission = fixtures.graded(course, student, uncertain(3));
        String url = "/submissions/" + submission + "/review";
        List<Map<String, Object>> awaiting = List.of(Map.of(
                "username",
                student.username(),
                "problem",
                "primes",
                "awaits",
                "review",
                "submissionId",
                (int) submission,
                "url",
                url));

        get("marks").body("awaiting", equalTo(awaiting));
        preview().body("awaiting", equalTo(awaiting)).body("marks", equalTo(1));
        assertThat(page("marks")).contains("1 result still awaits", "href=\"" + url + "\">Awaits review");
        assertThat(page("marks/primes/" + student.username())).contains(url + "\">awaits review");
        String csv = get("marks/csv").extract().asString();

        tutor.api()
                .post("/api/v1/submissions/" + submission + "/reviewed")
                .then()
                .statusCode(204);

        get("marks").body("awaiting", hasSize(0));
        preview().body("awaiting", hasSize(0));
        assertThat(page("marks")).doesNotContain("Not final", "Awaits");
        assertThat(get("marks/csv").extract().asString()).isEqualTo(csv);
    }

    @Test
    void soAreAJudgesFailureAnUngradedUploadAndAnOpenRegrade() {
        Person unlucky = fixtures.student(course);
        long failed = fixtures.graded(course, unlucky, SampleReports.judgeError("primes"));
        long graded = onStep(student, 1);
        long queued = fixtures.queued(course, student, "primes");
        fixtures.queued(course, student, "primes");
        int regrade = json(lecturer, Map.of("problem", "primes", "submission", graded))
                .post(api("regrades"))
                .path("id");

        List<String> urls = get("marks")
                .body("awaiting.awaits", equalTo(List.of("review", "grading", "regrade")))
                .extract()
                .path("awaiting.url");

        assertThat(urls)
                .containsExactly(
                        "/submissions/" + failed + "/review",
                        "/submissions/" + queued,
                        "/courses/" + course.slug + "/regrades/" + regrade);
        urls.forEach(url -> tutor.browser().get(url).then().statusCode(200));
        lecturer.api().post(api("regrades/" + regrade + "/discard")).then().statusCode(200);
        get("marks").body("awaiting.awaits", equalTo(List.of("review", "grading")));
    }

    @Test
    void whatCannotChangeAMarkIsLeftOut() {
        fixtures.graded(course, tutor, uncertain(3));
        fixtures.graded(
                course, fixtures.student(course), uncertain(3), Instant.now().minus(Duration.ofDays(8)));
        fixtures.queued(course, student, "repeats");
        fixtures.graded(course, student, uncertain(3));
        json(tutor, Map.of("points", 5, "reason", "Viva")).put(api("marks/primes/" + student.username()));

        get("marks").body("awaiting", hasSize(0));
    }

    @Test
    void thePageWarnsOfLaterPagesButNotOfOtherGroupsNorTheGradebookOfOtherAssignments() {
        fixtures.assignment(
                course, "repeats", Instant.now().minusSeconds(60), Instant.now().plusSeconds(3600));
        fixtures.queued(course, student, "repeats");
        String early = Fixtures.unique("a");
        importRoster("username,group\n" + student.username() + ",Late\n"
                + IntStream.range(0, 50)
                        .mapToObj(index -> early + index + ",Early\n")
                        .collect(Collectors.joining()));

        assertThat(page("marks")).contains("Not final").doesNotContain("Awaits grading");
        assertThat(page("marks?group=Late")).contains("Not final", "Awaits grading");
        assertThat(page("marks?group=Early")).doesNotContain("Not final");
        get("marks?page=1").body("awaiting", hasSize(0));
        get("marks?page=2").body("awaiting", hasSize(1));
        preview().body("awaiting", hasSize(0));
    }

    @Test
    void aLongListIsCutShortAndCounted() {
        IntStream.range(0, 12).forEach(index -> fixtures.queued(course, fixtures.student(course), "primes"));

        assertThat(page("marks")).contains("12 results still await", "And 2 more");
    }

    private String page(String path) {
        return tutor.browser()
                .get("/courses/" + course.slug + "/" + path)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    private ValidatableResponse preview() {
        return tutor.api()
                .contentType(ContentType.BINARY)
                .body(("Username,Primes\n" + student.username() + ",").getBytes(UTF_8))
                .post(api("marks/gradebook?preview"))
                .then();
    }
}
