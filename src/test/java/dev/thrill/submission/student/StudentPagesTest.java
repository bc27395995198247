package dev.thrill.submission.student;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;

import dev.thrill.course.Course;
import dev.thrill.course.Courses;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the student's pages refuse and withhold. The journeys cover what they show. */
@QuarkusTest
class StudentPagesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Courses courses;

    private Course course;
    private Person student;
    private String problem;

    @BeforeEach
    void enrol() {
        course = fixtures.course();
        student = fixtures.student(course);
        problem = "/courses/" + course.slug + "/problems/primes";
    }

    @Test
    void onlyStaffReachAnotherStudentsAttempts() {
        Person other = fixtures.student(course);
        long own = fixtures.graded(course, student, SampleReports.accepted("primes", 0));
        long theirs = fixtures.graded(course, other, SampleReports.accepted("primes", 3));
        String compare = problem + "/compare?first=" + own + "&second=" + theirs;
        String attempts = problem + "/attempts?student=" + other.username();
        Person tutor = fixtures.tutor(course);

        student.browser().get(compare).then().statusCode(404);
        student.browser().get(attempts).then().statusCode(403);
        tutor.browser().get(compare).then().statusCode(200).body(containsString(other.username()));
        tutor.browser().get(attempts).then().statusCode(200).body(containsString("/submissions/" + theirs));
    }

    @Test
    void staffCannotCompareAcrossCourses() {
        Course elsewhere = fixtures.course();
        long foreign = fixtures.graded(elsewhere, fixtures.student(elsewhere), SampleReports.accepted("primes", 3));

        fixtures.tutor(course)
                .browser()
                .get(problem + "/compare?first=" + foreign + "&second=" + foreign)
                .then()
                .statusCode(404);
    }

    @ParameterizedTest
    @CsvSource({
        "/compare, 400",
        "/compare?first=x&second=99999999999999999999, 400",
        "/leaderboard?group=none, 404",
        "/leaderboard?language=%00, 400",
        "/leaderboard?language=cobol&page=9, 200",
        "/attempts?page=0, 400",
        "/references/0, 403",
        "/references/8, 404",
        "/references/first, 404"
    })
    void aBadAddressGetsAClearAnswer(String path, int status) {
        student.browser().urlEncodingEnabled(false).get(problem + path).then().statusCode(status);
    }

    @Test
    void aRefusedProgramComesBackInTheEditor() {
        student.browser()
                .multiPart("language", "python")
                .multiPart("source", "print('kept' < 'safe')")
                .multiPart("step", "99")
                .post(problem)
                .then()
                .statusCode(400)
                .body(containsString("Nothing was submitted. The step must be"))
                .body(containsString("print(&#39;kept&#39; &lt; &#39;safe&#39;)</textarea>"));
    }

    @Test
    void aFrozenBoardHidesLaterClimbsFromStudentsAndTheDisplay() {
        Person climber = fixtures.student(course);
        Instant now = Instant.now();
        fixtures.graded(course, climber, SampleReports.accepted("primes", 1), now.minusSeconds(120));
        courses.freeze(course, now.minusSeconds(60));
        fixtures.graded(course, climber, SampleReports.accepted("primes", 5));

        for (String path : List.of(
                problem + "/leaderboard",
                "/courses/" + course.slug + "/leaderboard",
                "/display/" + course.displayToken)) {
            student.browser()
                    .get(path)
                    .then()
                    .body(containsString("Frozen"), containsString(">Step 1<"), not(containsString(">Step 5<")));
        }
        fixtures.tutor(course).browser().get(problem + "/leaderboard").then().body(containsString(">Step 5<"));
    }

    @Test
    void onlyAClimbAboveEveryEarlierAttemptShowsAGain() {
        List<Boolean> gains = IntStream.of(2, 4, 1, 3, 4)
                .mapToLong(step -> fixtures.graded(course, student, SampleReports.accepted("primes", step)))
                .mapToObj(id -> student.browser().get("/submissions/" + id).asString())
                .map(page -> page.contains("A new step"))
                .toList();

        assertThat(gains).containsExactly(false, true, false, false, false);
    }

    @Test
    void aReportOutlivesItsProblem() {
        long id = fixtures.graded(course, student, SampleReports.accepted("withdrawn", 2));

        student.browser().get("/submissions/" + id).then().statusCode(200).body(containsString("Accepted on step 2."));
    }

    @Test
    void thereIsNothingToDownloadBeforeTheReport() {
        long id = fixtures.queued(course, student, "primes");

        student.browser().get("/submissions/" + id + "/report.csv").then().statusCode(409);
    }
}
