package dev.thrill.authoring.upload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.thrill.authoring.SampleSet;
import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.catalog.SetArchive;
import dev.thrill.platform.catalog.SetVersion;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.platform.queue.TestJobs;
import dev.thrill.problem.Home;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class SetUploadTest {
    private static final String API = "/api/v1/problem-sets";
    private static final String ECHOES_THE_SECRET_CASE = """
            import sys
            words = sys.stdin.read().split()[1:]
            if "not" in words:
                print(*words)
                print(*words, file=sys.stderr)
            print(*min(((word, words.count(word)) for word in words), key=lambda each: (-each[1], each[0])))
            """;

    @Inject
    Fixtures fixtures;

    @Inject
    TestJobs jobs;

    @Inject
    Queue queue;

    @Inject
    Catalog catalog;

    private Course course;
    private Person lecturer;
    private SampleSet set;
    private String problemPath;

    @BeforeEach
    void scaffold(@TempDir Path root) throws IOException {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        set = SampleSet.in(root, Fixtures.unique("words"));
        problemPath = "/api/v1/courses/" + course.slug + "/problems/" + set.name();
    }

    /** Other tests share the database, and expect the shipped sets alone. */
    @AfterEach
    void removeUploads() {
        QuarkusTransaction.requiringNew()
                .run(() -> SetVersion.<SetVersion>listAll().forEach(version -> {
                    queue.cancel(VerificationJob.KIND, version.id);
                    version.delete();
                }));
    }

    @Test
    void aSetIsVerifiedThenGradesAndItsNextVersionOffersARegrade() throws IOException {
        set.write("statement.md", "**Count** <script>alert(1)</script> [here](javascript:alert(1))");
        set.edit("title: The commonest word", "title: <i>Words</i>");
        String first = set.load().version();
        String page = lecturer.browser()
                .multiPart("file", "set.zip", set.zip())
                .post("/problem-sets")
                .then()
                .statusCode(303)
                .extract()
                .header("Location");
        assertThat(html(page)).contains("It is being verified");
        assertThat(html(page + "/progress")).contains("Waiting for a worker");
        open().statusCode(404);

        jobs.run(VerificationJob.KIND, Long.parseLong(page.substring(page.lastIndexOf('/') + 1)));

        lecturer.browser().get(page + "/progress").then().header("HX-Refresh", "true");
        assertThat(html(page))
                .contains(
                        "Verified.",
                        "Steps 0 and 1: the slope of leading work is",
                        "data-plot",
                        "<strong>Count</strong> &lt;script&gt;")
                .doesNotContain("<script>alert", "href=\"javascript", "<i>Words");
        open().statusCode(200);
        Person student = fixtures.student(course);
        long submission = student.api()
                .multiPart("file", "echo.py", ECHOES_THE_SECRET_CASE.getBytes(StandardCharsets.UTF_8))
                .post(problemPath + "/submissions")
                .jsonPath()
                .getLong("id");
        jobs.run(QueuedJob.GRADING, submission);
        String graded = student.api()
                .get("/api/v1/submissions/" + submission)
                .then()
                .body("report.verdict", equalTo("wrong-answer"))
                .body("report.problemVersion", equalTo(first))
                .body("report.failure.secret", equalTo(true))
                .extract()
                .asString();
        assertThat(graded).doesNotContain("be 2", "or not", "or\\nnot");
        assertThat(html("/problem-sets")).doesNotContain("/regrades?problem=" + set.name());

        set.write("statement.md", "Reworded.");
        long second = uploaded();
        assertThat(catalog.find(set.name()).orElseThrow().version()).isEqualTo(first);
        jobs.run(VerificationJob.KIND, second);

        student.api().get(problemPath).then().body("statement", equalTo("Reworded."));
        assertThat(catalog.find(set.name(), first).orElseThrow().statement()).startsWith("**Count**");
        assertThat(html("/problem-sets/" + second))
                .contains("graded 1 submission.", "/courses/" + course.slug + "/regrades?problem=" + set.name());
        assertThat(uploaded()).as("the same files again").isEqualTo(second);

        Files.copy(set.reference("Step1.java"), set.reference("Step2.java"));
        set.edit("  - name: Keep a tally", """
                  - {name: More, time: n, memory: n, growth: {power: 1}, asks: More.}
                  - name: Keep a tally\
                """);
        upload(lecturer, set.zip()).statusCode(409).body("detail", containsString("Marks rest on step numbers"));
    }

    @Test
    void aSetThatFailsCannotBeOpened() throws IOException {
        set.write("Generator.java", "public class Generator { <b> }");
        long id = uploaded();

        jobs.run(VerificationJob.KIND, id);

        lecturer.api().get(API + "/" + id).then().body("state", equalTo("failed"));
        assertThat(html("/problem-sets/" + id)).contains("Generator.java does not compile", "&lt;b&gt;");
        assertThat(catalog.find(set.name())).isEmpty();
        open().statusCode(404);
    }

    @Test
    void aNewerUploadTakesThePlaceOfOneThatWaits() throws IOException {
        long older = uploaded();
        set.write("statement.md", "Reworded.");
        long newer = uploaded();

        assertThat(queue.place(VerificationJob.KIND, older)).isEmpty();
        assertThat(lecturer.api().get(API).jsonPath().getList("items.id", Long.class))
                .containsExactly(newer);
    }

    @Test
    void onlyItsUploaderAndTheAdminReachASet(@TempDir Path copy) throws IOException {
        String zip = "/problem-sets/" + uploaded() + "/zip";
        Person other = fixtures.lecturer(fixtures.course());

        upload(fixtures.tutor(course), set.zip()).statusCode(403);
        upload(other, set.zip()).statusCode(403).body("detail", containsString("Someone else uploaded"));
        other.browser().get(zip).then().statusCode(404);
        assertThat(other.api().get(API).jsonPath().getList("items")).isEmpty();
        SetArchive.unpack(fixtures.admin().browser().get(zip).asByteArray(), copy);
        assertThat(new SampleSet(copy, set.name()).load().version())
                .isEqualTo(set.load().version());
    }

    @Test
    void aBadUploadIsRefusedAtOnceWithItsCause(@TempDir Path folder) throws IOException {
        upload(lecturer, new byte[0]).statusCode(400).body("detail", containsString("Choose a zip"));
        upload(lecturer, new byte[99]).statusCode(400).body("detail", containsString("not a zip"));
        // The client sends a file far faster than an array.
        Path large = Files.write(folder.resolve("large.zip"), new byte[SetArchive.MOST_BYTES + 1]);
        lecturer.api().multiPart(large.toFile()).post(API).then().statusCode(413);
        upload(lecturer, SetArchive.pack(Home.installation(), "primes"))
                .statusCode(400)
                .body("detail", containsString("comes with Thrill"));

        int line = set.edit("showcase: 1e8", "<b>: 1e8");
        lecturer.browser()
                .multiPart("file", "set.zip", set.zip())
                .post("/problem-sets")
                .then()
                .statusCode(400)
                .body(containsString("problem.yaml, line " + line + ": &#39;&lt;b&gt;&#39; is not known"));
    }

    private long uploaded() throws IOException {
        return upload(lecturer, set.zip()).statusCode(202).extract().jsonPath().getLong("id");
    }

    private static ValidatableResponse upload(Person person, byte[] zip) {
        return person.api().multiPart("file", "set.zip", zip).post(API).then();
    }

    private ValidatableResponse open() {
        return lecturer.api()
                .contentType(ContentType.JSON)
                .body(Map.of("open", true))
                .patch(problemPath)
                .then();
    }

    private String html(String path) {
        return lecturer.browser().get(path).then().statusCode(200).extract().asString();
    }
}
