package dev.thrill.board.leaderboard;

import static dev.thrill.fixtures.Refusals.refused;
import static dev.thrill.fixtures.SampleReports.accepted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.grading.GradingListener.Stage;
import dev.thrill.grading.ProvisionalStep;
import dev.thrill.platform.live.Live;
import dev.thrill.problem.ProblemSets;
import dev.thrill.submission.Progress;
import dev.thrill.submission.Reports;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LeaderboardTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Live live;

    @Inject
    Leaderboards leaderboards;

    @Inject
    Reports reports;

    @Inject
    Progress progress;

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
    void stepComesFirstThenTimeAndResultsWithinNoiseShareARank() {
        ranked("slow", 3, 1.12);
        ranked("top", 4, 9.0);
        ranked("close", 3, 1.06);
        Person quick = ranked("quick", 3, 1.0);
        fixtures.graded(course, quick, accepted("primes", 1));
        fixtures.graded(course, fixtures.student(course), SampleReports.wrongAnswer("primes", "10"));
        fixtures.graded(course, fixtures.tutor(course), accepted("primes", 7));

        board(quick, "")
                .body("entries.name", contains("top", "quick", "close", "slow"), "entries.rank", contains(1, 2, 2, 4));
        board(quick, "?size=3&page=2").body("entries.rank", contains(4));
    }

    @Test
    void aProvisionalStepIsToldToItsAuthorAndCountsForNothing() {
        Person ada = ranked("ada", 1, 1.0);
        int id = ada.api()
                .multiPart("file", "main.py", "print(4)".getBytes(StandardCharsets.UTF_8))
                .post(api + "/problems/primes/submissions")
                .path("id");
        ProvisionalStep provisional =
                ProvisionalStep.of(ProblemSets.named("primes").step(4), 5, true);

        progress.running(id, Stage.MEASURING, "Timing", List.of(), provisional);

        ada.api()
                .get("/api/v1/submissions/" + id)
                .then()
                .body("provisionalStep.step", is(4), "provisionalStep.openUpTo", is(5))
                .body("provisionalStep.awaitsLargeCheck", is(true), "step", nullValue());
        board(ada, "").body("entries.step", contains(1));

        reports.record(id, SampleReports.wrongAnswer("primes", "10"));
        ada.api().get("/api/v1/submissions/" + id).then().body("provisionalStep", nullValue());
    }

    @Test
    void boardsAreByGroupByLanguageAndOverall() {
        Person broad = ranked("broad", 2, 1.0);
        ranked("deep", 4, 1.0);
        fixtures.graded(course, broad, accepted("repeats", 2));
        fixtures.graded(course, broad, accepted("primes", 1, 1.0, "python"));
        lecturer.api()
                .contentType(ContentType.JSON)
                .body(Map.of("group", "A"))
                .put(api + "/members/" + broad.username());

        board(broad, "?group=A").body("entries.name", contains("broad"), "entries.rank", contains(1));
        board(broad, "?language=python").body("entries.step", contains(1));
        broad.api()
                .get(api + "/leaderboard")
                .then()
                .body("entries.name", contains("broad", "deep"), "entries.step", contains(6, 5));
    }

    @Test
    void aNameIsAPseudonymANicknameOrAbsent() {
        Person ada = ranked("Ada", 1, 1.0);
        Person other = fixtures.student(course);
        String pseudonym = ada.api().get(api + "/profile").path("pseudonym");
        profile(other, "nickname", "a\u200Bda ").spec(refused(409, "already has"));
        profile(other, "nickname", pseudonym).spec(refused(400, "generated name"));
        profile(other, "nickname", "x".repeat(31)).spec(refused(400, "30"));

        lecturer.api()
                .delete(api + "/members/" + ada.username() + "/nickname")
                .then()
                .statusCode(204);
        board(other, "")
                .body("entries.name", contains(pseudonym))
                .body(not(containsString(ada.username())))
                .body(not(containsString("account")));
        profile(ada, "optedOut", true).statusCode(200);
        board(other, "").body("entries", empty());
    }

    @Test
    void aFreezeHoldsBackLaterUploadsUntilItIsLifted() {
        Person ada = ranked("Ada", 1, 1.0);
        Instant before = Instant.now();
        lecturer.api().put(api + "/freeze").then().statusCode(200);
        fixtures.graded(course, ada, accepted("primes", 2), before);
        fixtures.graded(course, ada, accepted("primes", 5));

        board(ada, "").body("entries.step", contains(2), "frozenAt", notNullValue());
        board(lecturer, "").body("entries.step", contains(2));
        board(lecturer, "?live=true").body("entries.step", contains(5));
        board(ada, "?live=true").statusCode(403);
        lecturer.api().delete(api + "/freeze");
        board(ada, "").body("entries.step", contains(5), "frozenAt", nullValue());
    }

    @Test
    void noEventTellsOfAnUploadDuringAFreeze() {
        Person ada = ranked("Ada", 1, 1.0);
        lecturer.api().put(api + "/freeze");
        String topic = "board:" + course.id;
        List<String> heard = new CopyOnWriteArrayList<>();
        var subscription = live.subscribe(topic)
                .filter(event -> !Set.of(Live.HEARTBEAT, Live.REFRESH).contains(event))
                .subscribe()
                .with(heard::add);
        try {
            await().until(() -> {
                live.publish(topic, "ready");
                return heard.contains("ready");
            });
            fixtures.graded(course, ada, accepted("primes", 5));
            live.publish(topic, "lifting");
            lecturer.api().delete(api + "/freeze");
            await().untilAsserted(() -> assertThat(heard.toArray()).endsWith("ready", "lifting", "changed"));
        } finally {
            subscription.cancel();
        }
    }

    @Test
    void aBoardIsRankedOnceAndAgainAsSoonAsItChanges() {
        Person ada = ranked("Ada", 1, 1.0);
        Board first = leaderboards.problem(course, "primes", BoardView.PUBLIC);
        assertThat(leaderboards.problem(course, "primes", BoardView.PUBLIC)).isSameAs(first);

        long better = fixtures.graded(course, ada, accepted("primes", 2));
        board(ada, "").body("entries.step", contains(2));
        reports.overrideStep(better, 4, "Checked by hand");
        board(ada, "").body("entries.step", contains(4));
        lecturer.api().delete(api + "/members/" + ada.username());
        board(lecturer, "").body("entries", empty());
        ada.api()
                .contentType(ContentType.JSON)
                .body(Map.of("joinCode", course.joinCode))
                .post("/api/v1/memberships");
        board(ada, "").body("entries.step", contains(4));
    }

    private Person ranked(String nickname, int step, double relativeTime) {
        Person student = fixtures.student(course);
        profile(student, "nickname", nickname).statusCode(200);
        fixtures.graded(course, student, accepted("primes", step, relativeTime));
        return student;
    }

    private ValidatableResponse profile(Person student, String field, Object value) {
        return student.api()
                .contentType(ContentType.JSON)
                .body(Map.of(field, value))
                .patch(api + "/profile")
                .then();
    }

    private ValidatableResponse board(Person reader, String query) {
        return reader.api().get(api + "/problems/primes/leaderboard" + query).then();
    }
}
