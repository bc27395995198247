package dev.thrill.course.roster;

import static dev.thrill.fixtures.Refusals.refused;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RosterImportTest {
    @Inject
    Fixtures fixtures;

    Course course;
    Person lecturer;
    String ann;

    @BeforeEach
    void makeACourse() {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        ann = Fixtures.unique("ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.csv", "canvas.csv", "moodle.csv", "blackboard.xls", "spreadsheet.csv"})
    void everySampleEnrolsTheSameStudentsOnce(String name) throws IOException {
        byte[] file = SampleRosters.file(name);
        send(file, "?preview=true").body("added", equalTo(3)).body("problems", hasSize(0));
        assertThat(students()).isEmpty();

        send(file, "")
                .statusCode(200)
                .body("students.name", equalTo(List.of("Zoë Example", "Seán O'Sample", "María José Test-Núñez")));
        send(file, "").body("unchanged", equalTo(3));

        assertThat(students()).containsExactly("mtest", "sosample", "zexample");
        lecturer.api().get(api("review/log")).then().body("items.action", equalTo(List.of("imported a roster")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/x-www-form-urlencoded", "text/csv", "application/json", "application/octet-stream"})
    void takesAWorkbookWhateverTheContentType(String type) throws Exception {
        XSSFWorkbook workbook = new XSSFWorkbook();
        SampleRosters.addSheet(workbook, "Class", "Username,Name\n" + ann + ",Ann 100%");
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + api("roster")))
                                .header("Authorization", "Bearer " + lecturer.token())
                                .header("Content-Type", type)
                                .POST(HttpRequest.BodyPublishers.ofByteArray(SampleRosters.saved(workbook)))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(response.body()).contains("Ann 100%");
        assertThat(students()).containsExactly(ann);
    }

    @Test
    void oneBadRowStopsThemAll() {
        String file = "username,name,group\n" + ann + ",Ann,T1\nbob,Bob," + "g".repeat(101);
        send(file, "?preview=true").statusCode(200).body("problems[0]", containsString("Row 3: the group's name"));
        send(file, "").spec(refused(422, "Row 3")).body("problems", hasSize(1));
        send("", "").spec(refused(422, "empty"));
        assertThat(students()).isEmpty();
    }

    @Test
    void aMisspeltPreviewImportsNothing() {
        send("username\n" + ann, "?preview=ture").spec(refused(400, "true or false"));
        send("username\n" + ann, "?preview").body("applied", equalTo(false));
        assertThat(students()).isEmpty();
    }

    @Test
    void updatesWhatChangedAndKeepsWhatIsLeftOut() {
        fixtures.student(course);
        send("username,name,student number,group\n" + ann + ",An,007,T1", "");
        send("username,name,group\n" + ann + ",Ann,T2\n" + lecturer.username() + ",Renamed,T2", "")
                .body("students[0].fields", equalTo(List.of("name", "group")))
                .body("notes[0]", containsString("is on the staff"))
                .body("notListed", equalTo(1));
        lecturer.api()
                .get(api("marks?group=T2"))
                .then()
                .body("items.name", equalTo(List.of("Ann")))
                .body("items[0].studentNumber", equalTo("007"));
    }

    @Test
    void saysWhichColumnsItTookAndTakesCorrections() {
        String file = "Username,ID,Matric\n" + ann + ",1,007";
        send(file, "?preview")
                .body("columns.taken", equalTo(Map.of("username", "Username", "studentNumber", "ID")))
                .body("columns.ignored", equalTo(List.of("Matric")));
        send(file, "?use=number:Matric").spec(refused(400, "FIELD:HEADING"));
        send(file, "?use=group:ID&use=group:Matric").spec(refused(400, "chosen twice"));

        send(file, "?use=studentNumber:Matric").body("columns.ignored", equalTo(List.of("ID")));

        lecturer.api().get(api("marks")).then().body("items.studentNumber", equalTo(List.of("007")));
    }

    @Test
    void twoImportsAtOnceAddEachStudentOnce() {
        String file = "username\n"
                + IntStream.range(0, 120).mapToObj(index -> ann + index).collect(Collectors.joining("\n"));
        Supplier<Integer> added = () -> send(file, "").statusCode(200).extract().path("added");
        CompletableFuture<Integer> other = CompletableFuture.supplyAsync(added, task -> new Thread(task).start());
        assertThat(List.of(added.get(), other.join())).containsExactlyInAnyOrder(0, 120);
    }

    @Test
    void aClaimLinkWorksAndAnotherCourseCanNeitherGetOneNorRename() {
        send("username,name\n" + ann + ",Ann", "");
        Course first = course;
        Person owner = lecturer;
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        send("username,name\n" + ann + ",Somebody Else", "").body("students[0].change", equalTo("enrolled"));
        assertThat(lecturer.api().post(api("roster/claim-links")).asString())
                .contains(ann + ",Ann,")
                .doesNotContain("/claim/");

        course = first;
        String secret =
                owner.api().post(api("roster/claim-links")).asString().replaceAll("(?s).*/claim/(\\w+).*", "$1");
        given().contentType(ContentType.JSON)
                .body(Map.of("secret", secret, "password", Fixtures.PASSWORD))
                .post("/api/v1/account/claim")
                .then()
                .body("username", equalTo(ann));
        assertThat(owner.api().post(api("roster/claim-links")).asString()).doesNotContain(ann);
    }

    private ValidatableResponse send(String file, String query) {
        return send(file.getBytes(StandardCharsets.UTF_8), query);
    }

    private ValidatableResponse send(byte[] file, String query) {
        return lecturer.api()
                .contentType(ContentType.BINARY)
                .body(file)
                .post(api("roster") + query)
                .then();
    }

    private List<String> students() {
        return lecturer.api().get(api("marks")).path("items.username");
    }

    private String api(String path) {
        return "/api/v1/courses/" + course.slug + "/" + path;
    }
}
