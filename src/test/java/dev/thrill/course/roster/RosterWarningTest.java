package dev.thrill.course.roster;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.nullValue;

import dev.thrill.course.Course;
import dev.thrill.course.people.Members;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A preview says when a listed username may be someone else's. */
@QuarkusTest
class RosterWarningTest {
    private static final String JANE = ",Jane Smith,jane@example.edu";

    @Inject
    Fixtures fixtures;

    @Inject
    Members members;

    private Course course;
    private Course elsewhere;
    private Person lecturer;

    @BeforeEach
    void makeTwoCourses() {
        course = fixtures.course();
        elsewhere = fixtures.course();
        lecturer = fixtures.lecturer(course);
    }

    @Test
    void anAccountWithAnotherNameOrAddressOrNoneIsNamed() {
        assertWarns(listed(elsewhere, "John Smith", "jane@example.edu") + JANE, "John Smith (jane@example.edu)");
        assertWarns(listed(elsewhere, "Jane Smith", "js@example.edu") + JANE, "Jane Smith (js@example.edu)");
        assertWarns(listed(elsewhere, "Jane Smith", "") + JANE, "Jane Smith (no address)");
        assertWarns(listed(elsewhere, "John Smith", "js@example.edu") + ",John Smith,", "John Smith (js@example.edu)");
    }

    @Test
    void soIsSomeoneWhoTookTheUsernameByJoinCode() {
        assertWarns(fixtures.student(course).username() + JANE, "someone with no name (no address)");
    }

    @Test
    void theSamePersonANewOneAndACorrectionAreNot() {
        for (String username : new String[] {
            listed(elsewhere, "JANE SMITH", "Jane@example.edu"),
            Fixtures.unique("new"),
            listed(course, "Jnae Smith", "")
        }) {
            preview(username + JANE).body("students[0].warning", nullValue(), "notes", empty());
        }
    }

    @Test
    void everyRowKeepsItsWarningWhenTheNotesAreCutShort() {
        int rows = 101;
        preview(Stream.generate(() -> listed(elsewhere, "John Smith", "") + ",Jane Smith,")
                        .limit(rows)
                        .collect(Collectors.joining("\n")))
                .body("students", hasSize(rows), "notes", hasItem("And 1 more."))
                .body("students.warning", everyItem(containsString("John Smith")));
    }

    private String listed(Course in, String name, String email) {
        return members.enrolRostered(in, Fixtures.unique("jsmith"), name, email).account.username;
    }

    private void assertWarns(String row, String holder) {
        preview(row).body("students[0].warning", containsString(holder), "notes", hasItem(containsString(holder)));
    }

    private ValidatableResponse preview(String rows) {
        return lecturer.api()
                .contentType(ContentType.BINARY)
                .body(("username,name,email\n" + rows).getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/courses/{course}/roster?preview=true", course.slug)
                .then()
                .statusCode(200)
                .body("problems", empty());
    }
}
