package dev.thrill.course.people;

import static dev.thrill.fixtures.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.thrill.course.AuditEntry;
import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MistakenIdentityTest {
    private static final Map<String, String> JANE =
            Map.of("role", "tutor", "name", "Jane Smith", "email", "jane@example.edu");

    @Inject
    Fixtures fixtures;

    @Inject
    Members members;

    private Course course;
    private Person lecturer;
    private String api;

    @BeforeEach
    void makeACourse() {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        api = "/api/v1/courses/" + course.slug;
    }

    @Test
    void anotherCoursesStudentBecomesStaffOnlyOnceConfirmed() {
        String john = studentElsewhere("John Smith", "john@example.edu");

        for (Map<String, ?> body : List.<Map<String, ?>>of(
                JANE,
                Map.of("role", "lecturer"),
                Map.of("role", "tutor", "name", "John Smith"),
                Map.of("role", "tutor", "name", "John Smith", "email", "jane@example.edu"),
                Map.of("role", "tutor", "name", "Jane Smith", "email", "john@example.edu"),
                Map.of("role", "tutor", "confirm", false),
                Map.of("name", "Jane Smith"))) {
            put(john, body).spec(refused(409, "John Smith (john@example.edu), who is a student in another course"));
        }
        lecturer.api().get(api + "/members?search=" + john).then().body("items.size()", equalTo(0));

        put(john, Map.of("role", "tutor", "name", "Jane Smith", "confirm", true))
                .body("role", equalTo("tutor"), "name", equalTo("John Smith"));
        assertThat(AuditEntry.in(course).<AuditEntry>list())
                .map(entry -> entry.action)
                .contains("confirmed whose account it is");
    }

    @Test
    void theSameNameAndAddressNeedNoConfirmation() {
        put(studentElsewhere("jane  SMITH", "Jane@Example.edu"), JANE).body("role", equalTo("tutor"));
        put(Fixtures.unique("new"), JANE).body("role", equalTo("tutor"), "email", equalTo("jane@example.edu"));
    }

    @Test
    void someoneWhoJoinedByCodeIsNotPromotedForTakingTheUsernameAndName() {
        Person joiner = fixtures.student(course);
        joiner.api()
                .contentType(ContentType.JSON)
                .body(Map.of("name", "Jane Smith"))
                .patch("/api/v1/account")
                .then()
                .statusCode(200);

        put(joiner.username(), JANE).spec(refused(409, "Jane Smith (no address), who is a student in this course"));
        lecturer.browser()
                .formParams("username", joiner.username(), "role", "tutor")
                .post("/courses/" + course.slug + "/people")
                .then()
                .statusCode(409)
                .body(containsString("who is a student in this course"));
        joiner.api().get(api + "/members").then().statusCode(403);

        put(joiner.username(), Map.of("role", "tutor", "email", "jane@example.edu", "confirm", true))
                .body("role", equalTo("tutor"), "email", equalTo("jane@example.edu"));
    }

    @Test
    void aKnownMembersRoleChangesWithoutAQuestion() {
        String username = fixtures.student(course).username();

        put(username, Map.of("role", "tutor")).body("role", equalTo("tutor"));
        put(username, JANE).body("role", equalTo("tutor"));
        lecturer.browser()
                .formParam("role", "lecturer")
                .post("/courses/" + course.slug + "/people/" + username)
                .then()
                .statusCode(303);
        put(username, Map.of()).body("role", equalTo("lecturer"));
    }

    @Test
    void theFormForAMembersRoleIsNoWayRound() {
        Person stranger = fixtures.stranger();

        lecturer.browser()
                .formParam("role", "tutor")
                .post("/courses/" + course.slug + "/people/" + stranger.username())
                .then()
                .statusCode(404);

        stranger.api().get(api).then().statusCode(403);
    }

    private String studentElsewhere(String name, String email) {
        return members.enrolRostered(fixtures.course(), Fixtures.unique("jsmith"), name, email).account.username;
    }

    private ValidatableResponse put(String username, Map<String, ?> body) {
        return lecturer.api()
                .contentType(ContentType.JSON)
                .body(body)
                .put(api + "/members/" + username)
                .then();
    }
}
