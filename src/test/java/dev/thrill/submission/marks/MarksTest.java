package dev.thrill.submission.marks;

import static dev.thrill.fixtures.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.submission.review.StaffedCourse;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MarksTest extends StaffedCourse {
    @Test
    void anOverrideNeedsAReasonStandsAndCanBeRemoved() {
        onStep(student, 2);
        String mark = api("marks/primes/" + student.username());
        json(tutor, Map.of("points", 55)).put(mark).then().spec(refused(400, "reason"));
        json(tutor, Map.of("points", -1, "reason", "No")).put(mark).then().spec(refused(400, "Points"));
        json(tutor, Map.of("points", 55, "reason", "Viva")).put(mark).then().statusCode(200);
        onStep(student, 3);
        assertThat(pointsOf(student)).isEqualTo(55);

        tutor.api().delete(mark + "?reason=Mistake").then().statusCode(200);

        assertThat(pointsOf(student)).isEqualTo(40);
        get("review/log")
                .body(
                        "items.detail",
                        equalTo(List.of("primes: 55 to 40 points. Mistake", "primes: 30 to 55 points. Viva")));
    }

    @Test
    void theCsvHasNoFormulaAndTellsNoMarkFromZero() {
        String idle = Fixtures.unique("a");
        importRoster("username,name,student number\n" + student.username() + ",=1+1,007\n" + idle + ",Idle,");
        fixtures.graded(
                course,
                student,
                SampleReports.accepted("primes", 1),
                Instant.now().plus(Duration.ofHours(30)));
        assertThat(csv())
                .containsExactly(
                        "\ufeffusername,name,email,student number,group,primes points,primes step,primes days late,primes override reason,total",
                        idle + ",Idle,,,,,,,,0",
                        student.username() + ",'=1+1,,007,,18,1,1,,18");

        json(tutor, Map.of("points", 0, "reason", "@SUM(A1)")).put(api("marks/primes/" + idle));
        assertThat(csv()).contains(idle + ",Idle,,,,0,,0,'@SUM(A1),0");
    }

    @Test
    void anExportIsLogged() {
        csv();

        get("review/log").body("items.action", equalTo(List.of("exported marks")));
    }

    @Test
    void fillsAGradebookOnceToldWhetherToScale() {
        onStep(student, 3);
        String export =
                "Student,ID,SIS Login ID,Primes (123)\r\n    Points Possible,,,10.00\r\n\"Example, Zoë\",40,%s,%s\r\nOther,41,other,\r\n";
        byte[] file = export.formatted(student.username(), "").getBytes(StandardCharsets.UTF_8);
        fill(file, "").spec(refused(422, "Say whether to scale"));
        fill(file, "?worth=1,000").spec(refused(400, "no thousands separator"));
        fill(file, "?worth=160&scale=true&preview").body("columns[0].scaledTo", equalTo(160));
        fill(file, "?use=username:").spec(refused(422, "heading such as"));
        fill(file, "?scale=true&preview=true")
                .body("marks", equalTo(1))
                .body("unmatchedRows", equalTo(List.of("Row 4: other")));
        assertThat(fill(file, "?scale=true").extract().asByteArray())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(export.formatted(student.username(), "5"));
    }

    private ValidatableResponse fill(byte[] file, String query) {
        return tutor.api()
                .contentType(ContentType.BINARY)
                .body(file)
                .post(api("marks/gradebook") + query)
                .then();
    }

    private List<String> csv() {
        return tutor.browser().get(api("marks/csv")).asString().lines().toList();
    }
}
