package dev.thrill.server.access;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.ProblemDetails;
import dev.thrill.platform.web.Rule;
import dev.thrill.server.access.Caller.Answer;
import dev.thrill.server.access.Routes.Route;
import dev.thrill.submission.Submissions;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.junit.jupiter.api.Test;

/** Calls every route of the product as every kind of person. A new route is covered as soon as it is compiled. */
@QuarkusTest
class RouteWalkTest {
    private enum Who {
        NOBODY,
        STRANGER,
        STUDENT_ELSEWHERE,
        TUTOR_ELSEWHERE,
        LECTURER_ELSEWHERE,
        CLASSMATE,
        AUTHOR,
        TUTOR,
        LECTURER,
        ADMIN
    }

    private static final List<Route> ROUTES = Routes.all();

    @Inject
    Fixtures fixtures;

    private final Map<Who, Person> people = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private final SoftAssertions softly = new SoftAssertions();

    private static Set<Who> admitted(Rule rule) {
        return switch (rule) {
            case PUBLIC -> EnumSet.allOf(Who.class);
            case SIGNED_IN -> EnumSet.range(Who.STRANGER, Who.ADMIN);
            case MEMBER -> EnumSet.range(Who.CLASSMATE, Who.ADMIN);
            case AUTHOR -> EnumSet.range(Who.AUTHOR, Who.ADMIN);
            case STAFF -> EnumSet.range(Who.TUTOR, Who.ADMIN);
            case LECTURER -> EnumSet.of(Who.LECTURER, Who.ADMIN);
            case ANY_STAFF ->
                EnumSet.of(Who.TUTOR_ELSEWHERE, Who.LECTURER_ELSEWHERE, Who.TUTOR, Who.LECTURER, Who.ADMIN);
            case ANY_LECTURER -> EnumSet.of(Who.LECTURER_ELSEWHERE, Who.LECTURER, Who.ADMIN);
            case ADMIN -> EnumSet.of(Who.ADMIN);
        };
    }

    @Test
    void everyRouteStatesARuleThatFitsItsPath() {
        assertThat(ROUTES).map(Route::toString).contains("POST /api/v1/tokens", "GET /");
        for (Route route : ROUTES) {
            Rule rule = Rules.of(route.method()).orElse(null);
            softly.assertThat(rule).as("@Access on %s", route).isNotNull();
            if (route.path().contains("{submission")) {
                softly.assertThat(rule).as("%s", route).isIn(Rule.AUTHOR, Rule.STAFF, Rule.LECTURER, Rule.ADMIN);
            } else if (route.path().contains("{course")) {
                softly.assertThat(rule).as("%s", route).isIn(Rule.MEMBER, Rule.STAFF, Rule.LECTURER, Rule.ADMIN);
            } else {
                softly.assertThat(rule).as("%s", route).isNotIn(Rule.MEMBER, Rule.AUTHOR, Rule.STAFF, Rule.LECTURER);
            }
        }
        softly.assertAll();
    }

    @Test
    void everyRouteAdmitsExactlyThoseItsRuleNames() {
        castAClass();
        for (Route route : ROUTES) {
            Set<Who> admitted = admitted(Rules.of(route.method()).orElseThrow());
            for (Who who : Who.values()) {
                Answer answer = Caller.call(route, Caller.address(route, values), people.get(who));
                softly.assertThat(turnedAway(route, answer))
                        .as("%s turned %s away: %d", route, who, answer.status())
                        .isEqualTo(!admitted.contains(who));
                // A class with a longer @Path hides the routes of a class at "/".
                softly.assertThat(answer.body().contains("nothing at this address"))
                        .as("%s is hidden", route)
                        .isFalse();
                checkIsClean(route, answer, who.name());
            }
            if (route.path().equals("/logout")) {
                castAClass();
            }
        }
        softly.assertAll();
    }

    @Test
    void noRouteFailsOnAnOddAddressOrBody() {
        castAClass();
        Person admin = people.get(Who.ADMIN);
        for (Route route :
                ROUTES.stream().filter(each -> !each.path().equals("/logout")).toList()) {
            String address = Caller.address(route, values);
            for (String odd : List.of("%00", "99999999999999999999", "%F0%9F%98%80%22%3C")) {
                for (String name : Pattern.compile("\\{(\\w+)")
                        .matcher(route.path())
                        .results()
                        .map(match -> match.group(1))
                        .toList()) {
                    Map<String, String> changed = new HashMap<>(values);
                    changed.put(name, odd);
                    checkIsClean(route, Caller.call(route, Caller.address(route, changed), admin), name + "=" + odd);
                }
                String fields = fieldsOf(route).map(name -> name + "=" + odd).collect(Collectors.joining("&"));
                if (!fields.isEmpty()) {
                    checkIsClean(
                            route,
                            Caller.call(
                                    route,
                                    address + "?" + fields,
                                    admin,
                                    MediaType.APPLICATION_FORM_URLENCODED,
                                    fields),
                            fields);
                }
            }
            if (!route.isRead()) {
                for (String json : List.of("", "null", "[]", "{", "7")) {
                    checkIsClean(
                            route,
                            Caller.call(route, address, admin, MediaType.APPLICATION_JSON, json),
                            "JSON " + json);
                }
                checkIsClean(
                        route, Caller.call(route, address, admin, MediaType.MULTIPART_FORM_DATA, "x"), "no boundary");
                checkIsClean(
                        route,
                        Caller.call(route, address, admin, MediaType.MULTIPART_FORM_DATA + "; boundary=b", "--b\r\nx"),
                        "cut short");
                checkIsClean(
                        route,
                        Caller.call(route, address, admin, MediaType.APPLICATION_FORM_URLENCODED, "a=%zz"),
                        "bad escape");
            }
        }
        softly.assertAll();
    }

    @Test
    void openApiDescribesTheApiAndNoPage() {
        Map<String, Map<String, Object>> paths =
                given().accept(ContentType.JSON).get("/q/openapi").jsonPath().getMap("paths");
        Stream<String> described = paths.entrySet().stream()
                .flatMap(path -> path.getValue().keySet().stream()
                        .map(verb -> verb.toUpperCase(Locale.ROOT) + " " + path.getKey()));
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(ROUTES.stream()
                        .filter(Route::isApi)
                        .map(route -> route.toString().replaceAll(":[^/]*}", "}"))
                        .distinct()
                        .toList());
    }

    @Test
    void openApiGivesTheStatusesAndCredentialsOfTheMainJob() {
        given().accept(ContentType.JSON)
                .get("/q/openapi")
                .then()
                .rootPath("paths")
                .body("'/api/v1/accounts'.post.responses.keySet()", hasItem("201"))
                .body("'/api/v1/accounts'.post.security", empty())
                .body("'/api/v1/tokens'.post.requestBody", nullValue())
                .body(
                        "'/api/v1/courses/{course}/problems/{problem}/submissions'.post.responses.keySet()",
                        hasItem("202"));
    }

    private static Stream<String> fieldsOf(Route route) {
        return Stream.of(route.method().getParameters()).flatMap(parameter -> {
            if (parameter.getType() == Paging.class) {
                return Stream.empty();
            }
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                return Stream.of(parameter.getType().getDeclaredFields())
                        .map(field -> field.getName())
                        .filter(name -> name.matches("\\w+"));
            }
            return Stream.concat(
                            Stream.ofNullable(parameter.getAnnotation(RestQuery.class))
                                    .map(RestQuery::value),
                            Stream.ofNullable(parameter.getAnnotation(RestForm.class))
                                    .map(RestForm::value))
                    .map(name -> name.isEmpty() ? parameter.getName() : name);
        });
    }

    private void checkIsClean(Route route, Answer answer, String input) {
        softly.assertThat(answer.status()).as("%s with %s", route, input).isLessThan(500);
        if (route.isApi() && answer.status() >= 400) {
            softly.assertThat(answer.type())
                    .as("%s with %s: %d", route, input, answer.status())
                    .startsWith(ProblemDetails.MEDIA_TYPE);
        }
    }

    /** By the access filter. A route that let someone in may still refuse what they asked for. */
    private static boolean turnedAway(Route route, Answer answer) {
        return answer.location().startsWith("/login?next=")
                || (answer.status() == 401 && answer.body().contains("Authorization: Bearer"))
                || (answer.status() == 403 && answer.body().contains("This is only for"))
                || (answer.status() == 404
                        && route.path().contains("{submission")
                        && answer.body().contains(Submissions.notFound().reason()));
    }

    private void castAClass() {
        Course course = fixtures.course();
        Course elsewhere = fixtures.course();
        people.put(Who.STRANGER, fixtures.stranger());
        people.put(Who.STUDENT_ELSEWHERE, fixtures.student(elsewhere));
        people.put(Who.TUTOR_ELSEWHERE, fixtures.tutor(elsewhere));
        people.put(Who.LECTURER_ELSEWHERE, fixtures.lecturer(elsewhere));
        people.put(Who.CLASSMATE, fixtures.student(course));
        people.put(Who.AUTHOR, fixtures.student(course));
        people.put(Who.TUTOR, fixtures.tutor(course));
        people.put(Who.LECTURER, fixtures.lecturer(course));
        people.put(Who.ADMIN, fixtures.admin());
        fixtures.assignment(
                course, "primes", Instant.now().minusSeconds(60), Instant.now().plusSeconds(3600));
        long submission = fixtures.graded(course, people.get(Who.AUTHOR), SampleReports.accepted("primes", 2));
        values.putAll(Map.of(
                "course",
                course.slug,
                "submission",
                String.valueOf(submission),
                "problem",
                "primes",
                "username",
                fixtures.student(course).username(),
                "token",
                course.displayToken));
    }
}
