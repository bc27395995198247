package dev.thrill.course.people;

import static dev.thrill.fixtures.Refusals.refused;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.thrill.course.AuditEntry;
import dev.thrill.course.Course;
import dev.thrill.course.Role;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PeopleTest {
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
    void aJoinCodeIsReadAsItIsCopiedUntilItIsReplacedOrTurnedOff() {
        String copied =
                (" " + course.joinCode.substring(0, 5) + "-" + course.joinCode.substring(5)).toLowerCase(Locale.ROOT);
        join(Fixtures.unique("ada"), copied).statusCode(201).body("course", equalTo(course.slug));

        String code = lecturer.api().post(api + "/join-code").path("joinCode");
        join(Fixtures.unique("bob"), course.joinCode).spec(refused(400, "No course"));
        json(fixtures.stranger(), Map.of("joinCode", code))
                .post("/api/v1/memberships")
                .then()
                .statusCode(200);
        json(lecturer, Map.of("joinable", false)).patch(api).then().statusCode(200);
        join(Fixtures.unique("bob"), code).spec(refused(403, "not taking"));
    }

    @Test
    void aBadAccountIsRefusedWithItsCause() {
        join("ADMIN", course.joinCode).spec(refused(409, "taken"));
        for (String username : List.of("", "a b", "=1+1", "аdmin", "a\0", "a".repeat(101))) {
            join(username, course.joinCode).spec(refused(400, "A username has"));
        }
        given().contentType(ContentType.JSON)
                .body("{\"username\": {}}")
                .post("/api/v1/accounts")
                .then()
                .spec(refused(400, "\"username\""));
        given().contentType(ContentType.JSON)
                .body("{\"username\":")
                .post("/api/v1/accounts")
                .then()
                .spec(refused(400, "JSON"));
        given().contentType(ContentType.JSON)
                .body(Map.of("username", "ada", "joinCode", course.joinCode))
                .post("/api/v1/accounts")
                .then()
                .spec(refused(400, "password is missing"));
    }

    @Test
    void aRosteredUsernameIsHeldForItsOneTimeLink() {
        String username = members.enrolRostered(course, Fixtures.unique("ada"), "Ada", "").account.username;
        join(username, course.joinCode).spec(refused(409, "class list"));
        String link =
                link(fixtures.tutor(course), username).statusCode(200).extract().path("url");

        given().get(link).then().statusCode(200).body(containsString(username));
        given().formParam("password", "short").post(link).then().statusCode(400);
        given().redirects()
                .follow(false)
                .formParam("password", Fixtures.PASSWORD)
                .post(link)
                .then()
                .statusCode(303);
        given().formParam("password", "another password").post(link).then().statusCode(404);
        given().auth()
                .preemptive()
                .basic(username, Fixtures.PASSWORD)
                .post("/api/v1/tokens")
                .then()
                .statusCode(200);
    }

    @Test
    void aResetLinkGivesStaffNoPowerThatTheyLack() {
        Course elsewhere = fixtures.course();
        Person tutor = fixtures.tutor(course);
        Person lecturerElsewhere = fixtures.lecturer(elsewhere);
        Person classmate = fixtures.student(elsewhere);
        Person admin = fixtures.admin();
        members.enrol(elsewhere, tutor.account(), Role.STUDENT);
        Stream.of(lecturerElsewhere, classmate, admin)
                .forEach(person -> members.enrol(course, person.account(), Role.STUDENT));
        fixtures.queued(course, classmate, "primes");

        link(tutor, lecturer.username()).statusCode(403);
        link(tutor, classmate.username()).statusCode(403);
        link(lecturer, lecturerElsewhere.username()).statusCode(403);
        link(lecturer, admin.username()).statusCode(403);
        link(lecturer, tutor.username()).statusCode(200);
        link(lecturer, classmate.username()).statusCode(200);
        link(admin, lecturer.username()).statusCode(200);
    }

    @Test
    void addingAnotherCoursesStudentDoesNotHandOverTheirAccount() {
        Course theirs = fixtures.course();
        Person student = fixtures.student(theirs);
        json(lecturer, Map.of())
                .put(api + "/members/" + student.username())
                .then()
                .statusCode(200);

        link(lecturer, student.username()).spec(refused(403, "in another course first"));

        members.enrol(theirs, lecturer.account(), Role.TUTOR);
        link(lecturer, student.username()).statusCode(200);
    }

    @Test
    void promotionVoidsLinksIssuedBefore() {
        Person student = fixtures.student(course);
        String link = link(fixtures.tutor(course), student.username()).extract().path("url");

        json(lecturer, Map.of("role", "lecturer"))
                .put(api + "/members/" + student.username())
                .then()
                .body("role", equalTo("lecturer"));

        given().get(link).then().statusCode(404);
        lecturer.api()
                .get(api + "/members?role=lecturer")
                .then()
                .body("items.username", contains(lecturer.username(), student.username()));
        student.api().post(api + "/join-code").then().statusCode(200);
        assertThat(AuditEntry.in(course).<AuditEntry>list())
                .map(entry -> entry.action)
                .contains("issued a password link", "set a role and group");
    }

    @Test
    void aLecturerCannotLockThemselvesOut() {
        json(lecturer, Map.of("role", "student"))
                .put(api + "/members/" + lecturer.username())
                .then()
                .spec(refused(409, "your own role"));
        lecturer.api().delete(api + "/members/" + lecturer.username()).then().spec(refused(409, "your own role"));
    }

    @Test
    void groupsAreRenamedAndDeletedWithoutLosingTheirPeople() {
        Person student = fixtures.student(course);
        json(lecturer, Map.of("group", "Mon 10"))
                .put(api + "/members/" + student.username())
                .then()
                .body("group", equalTo("Mon 10"));
        int id = lecturer.api()
                .get(api + "/groups")
                .then()
                .body("items.members", contains(1))
                .extract()
                .path("items[0].id");
        json(lecturer, Map.of("name", "Mon 10")).post(api + "/groups").then().statusCode(409);
        Course elsewhere = fixtures.course();
        fixtures.lecturer(elsewhere)
                .api()
                .delete("/api/v1/courses/" + elsewhere.slug + "/groups/" + id)
                .then()
                .statusCode(404);

        json(lecturer, Map.of("name", "Tue")).put(api + "/groups/" + id).then().statusCode(204);
        lecturer.api().get(api + "/members?group=Tue").then().body("items.username", contains(student.username()));
        lecturer.api().delete(api + "/groups/" + id).then().statusCode(204);
        lecturer.api()
                .get(api + "/members?search=STUDENT-")
                .then()
                .body("items.username", contains(student.username()), "items[0].group", nullValue());

        lecturer.api().delete(api + "/members/" + student.username()).then().statusCode(204);
        student.api().get(api).then().statusCode(403);
    }

    @Test
    void aLecturerMakesAnotherCourse() {
        String slug = Fixtures.unique("next");
        Function<String, ValidatableResponse> create =
                zone -> json(lecturer, Map.of("slug", slug, "name", "Next", "timeZone", zone))
                        .post("/api/v1/courses")
                        .then();
        create.apply("Mars/Olympus").spec(refused(400, "time zone"));
        create.apply("Europe/Berlin").statusCode(201).body("role", equalTo("lecturer"));
        create.apply("Europe/Berlin").spec(refused(409, slug));
        lecturer.api().get("/api/v1/courses").then().body("items.slug", contains(course.slug, slug));
    }

    private ValidatableResponse link(Person issuer, String username) {
        return issuer.api()
                .post(api + "/members/" + username + "/password-link")
                .then();
    }

    private static RequestSpecification json(Person person, Map<String, ?> body) {
        return person.api().contentType(ContentType.JSON).body(body);
    }

    private static ValidatableResponse join(String username, String code) {
        return given().contentType(ContentType.JSON)
                .body(Map.of("username", username, "password", Fixtures.PASSWORD, "joinCode", code))
                .post("/api/v1/accounts")
                .then();
    }
}
