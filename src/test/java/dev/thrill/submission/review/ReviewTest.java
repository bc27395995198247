package dev.thrill.submission.review;

import static dev.thrill.fixtures.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReviewTest extends StaffedCourse {
    @Test
    void aStudentIsStuckAfterThreeThatGetNoHigher() {
        Person atTheTop = fixtures.student(course);
        fixtures.student(course);
        IntStream.range(0, 4).forEach(attempt -> onStep(atTheTop, 7));
        wrongOn(student, "2");
        onStep(student, 2);
        onStep(student, 1);
        long latest = onStep(student, 2);
        fixtures.graded(course, student, SampleReports.judgeError("primes"));
        fixtures.queued(course, student, "primes");
        get("review/grid/primes?stuck=true").body("items", hasSize(0));

        wrongOn(student, "2");

        get("review/grid/primes?stuck=true")
                .body("items.username", equalTo(List.of(student.username())))
                .body("items[0].cells.submissions", equalTo(List.of(2, 0, 1, 2, 0, 0, 0, 0, 0)))
                .body("items[0].cells[3].latest", equalTo((int) latest))
                .body("levels.students", equalTo(List.of(0, 0, 0, 1, 0, 0, 0, 0, 1)))
                .body("levels.stuck", equalTo(List.of(0, 0, 0, 1, 0, 0, 0, 0, 0)))
                .body("notStarted", equalTo(1));
        onStep(student, 3);
        get("review/grid/primes?stuck=true").body("items", hasSize(0));
    }

    @Test
    void failingInputsAreRankedByStudentsWithinAGroup() {
        Person other = fixtures.student(course);
        importRoster("username,group\n" + other.username() + ",Tuesday");
        IntStream.range(0, 3).forEach(attempt -> wrongOn(student, "49"));
        Stream.of(student, other, tutor).forEach(author -> wrongOn(author, "2"));

        get("review/failures/primes")
                .body("items.example.input", equalTo(List.of("2", "49")))
                .body("items.students", equalTo(List.of(2, 1)))
                .body("items.submissions", equalTo(List.of(2, 3)));
        get("review/failures/primes?group=Tuesday").body("items.students", equalTo(List.of(1)));
        get("review/grid/primes?group=Tuesday").body("items.username", equalTo(List.of(other.username())));
        get("review/grid/primes?group=Never").spec(refused(404, "no group"));
        assertThat(tutor.browser()
                        .get("/courses/" + course.slug + "/review?group=")
                        .asString())
                .contains(student.username());
    }

    @Test
    void theQueueEmptiesAsReportsAreLetStandOrOverridden() {
        onStep(student, 0);
        long doubted = fixtures.graded(course, student, uncertain(3));
        long broken = fixtures.graded(course, student, SampleReports.judgeError("primes"));
        get("review/queue")
                .body("items.id", equalTo(List.of((int) doubted, (int) broken)))
                .body("items[0].reasons[0]", containsString("steps 2 to 3"));

        tutor.api().post(at(broken, "reviewed")).then().statusCode(204);
        json(tutor, Map.of("step", 2)).put(at(doubted, "override")).then().spec(refused(400, "reason"));
        json(tutor, Map.of("step", 8, "reason", "x"))
                .put(at(doubted, "override"))
                .then()
                .spec(refused(400, "0 to 7"));
        json(tutor, Map.of("step", 2, "reason", "Only skips evens")).put(at(doubted, "override"));

        get("review/queue").body("items", hasSize(0));
        assertThat(pointsOf(student)).isEqualTo(30);
        get("review/log")
                .body("items[0].actor", equalTo(tutor.username()))
                .body("items[0].subject", equalTo(student.username()))
                .body("items[0].detail", containsString("step 3 to step 2. Only skips evens"));
        tutor.api().delete(at(doubted, "override?reason=Appeal")).then().body("step", equalTo(3));
        assertThat(pointsOf(student)).isEqualTo(40);
    }

    @Test
    void theAuthorReadsCommentsAndOnlyTheirWriterOrALecturerDeletesThem() {
        String comments = at(onStep(student, 1), "comments");
        json(tutor, Map.of("text", "Here", "line", 2)).post(comments).then().spec(refused(400, "1 to 1"));
        json(tutor, Map.of("text", " ")).post(comments).then().spec(refused(400, "missing"));
        int id = json(tutor, Map.of("text", "Stop at √n", "line", 1))
                .post(comments)
                .then()
                .statusCode(201)
                .extract()
                .path("id");

        student.api().get(comments).then().body("items.text", equalTo(List.of("Stop at √n")));
        fixtures.tutor(course).api().delete(comments + "/" + id).then().spec(refused(403, "its writer"));
        lecturer.api().delete(at(onStep(student, 1), "comments/" + id)).then().spec(refused(404, "no such comment"));
        lecturer.api().delete(comments + "/" + id).then().statusCode(204);
        student.api().get(comments).then().body("items", hasSize(0));
    }

    private static String at(long submission, String path) {
        return "/api/v1/submissions/" + submission + "/" + path;
    }
}
