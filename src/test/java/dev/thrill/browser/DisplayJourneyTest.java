package dev.thrill.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ReducedMotion;
import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.course.people.Members;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DisplayJourneyTest extends BrowserTest {
    private static final String SHOWN = ".board:not([hidden])";

    @Inject
    EntityManager database;

    @Inject
    Members members;

    private Course course;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
    }

    @Test
    void fillsLiveAndCelebratesAClimbUnderTheLeaderboardNameAlone() {
        Tab tab = tab().sized(1280, 720).open(address());
        assertThat(tab.find(SHOWN)).containsText("Submit any right answer");
        tab.check("display-empty");
        Person climber = fixtures.student(course);
        QuarkusTransaction.requiringNew()
                .run(() -> Member.of(course, climber.account()).orElseThrow().nickname = MARKUP);

        fixtures.graded(course, climber, SampleReports.accepted("repeats", 3, 0.5));

        assertThat(tab.find("#celebration:visible")).hasText(MARKUP + " reaches step 3");
        assertThat(tab.find(SHOWN)).hasAttribute("data-problem", "repeats");
        assertThat(tab.find("#celebration")).hasCSS("animation-name", "sweep");
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        assertThat(tab.find("#celebration")).hasCSS("animation-name", "none");
        fixtures.graded(course, fixtures.student(course), SampleReports.accepted("repeats", 1));
        fixtures.graded(course, fixtures.student(course), SampleReports.accepted("repeats", 1, 2));
        assertThat(tab.find(SHOWN + " .stat b")).hasText("3");
        assertThat(tab.find(SHOWN + " tbody tr")).containsText(new String[] {"pace-setter", "1,900×"});
        then(tab.page().content()).doesNotContain(climber.username(), course.joinCode);
        checkFits(tab, "display-3");

        fixtures.graded(course, fixtures.student(course), SampleReports.accepted("repeats", 4, 20));
        assertThat(tab.find(SHOWN + " tbody tr:not(.pace-setter)")).containsText(new String[] {"500×", "≥ 500×"});
        checkFits(tab, "display-outrun");
    }

    @Test
    void holdsAClassOf450AndRotatesBetweenProblems() {
        fillWithCopiesOf(fixtures.graded(course, fixtures.student(course), SampleReports.accepted("primes", 7)), 449);
        fixtures.graded(course, fixtures.student(course), SampleReports.accepted("repeats", 1));
        Tab tab = tab();
        tab.page().clock().install();
        tab.open(address());
        int problems = tab.find(".board").count();
        Set<String> seen = new HashSet<>();
        for (int turn = 0; turn < problems; turn++) {
            seen.add(tab.find(SHOWN).getAttribute("data-problem"));
            tab.page().clock().fastForward(20_000);
        }
        then(seen).containsExactlyInAnyOrder("primes", "repeats");

        for (int turn = 0; turn < problems && !"primes".equals(tab.find(SHOWN).getAttribute("data-problem")); turn++) {
            tab.page().keyboard().press("ArrowRight");
        }
        assertThat(tab.find(SHOWN + " .stat b")).hasText("450");
        checkFits(tab, "display-450");
    }

    @Test
    void catchesUpAfterAnOutageAndGoesDarkOnceItsLinkIsReplaced() {
        Tab tab = tab().expectError("status of 502").expectError("status of 404");
        tab.page().route("**/display/*/*", route -> route.fulfill(new Route.FulfillOptions().setStatus(502)));
        tab.open(address());
        assertThat(tab.find("#offline")).isVisible();
        fixtures.graded(course, fixtures.student(course), SampleReports.accepted("primes", 2));

        tab.page().unrouteAll();
        assertThat(tab.find("#offline")).isHidden();
        assertThat(tab.find("[data-problem=primes] .stat b")).hasText("1");

        fixtures.lecturer(course)
                .browser()
                .post("/courses/" + course.slug + "/settings/display-url")
                .then()
                .statusCode(303);
        assertThat(tab.find("main")).containsText("This display link has been replaced");
        assertThat(tab.find(".board")).hasCount(0);
    }

    private String address() {
        return "/display/" + course.displayToken;
    }

    /** Nothing runs into the footer, and names are at least a thirtieth of the screen's height. */
    private static void checkFits(Tab tab, String name) {
        for (int height : new int[] {720, 1080}) {
            tab.sized(height * 16 / 9, height);
            then(tab.find("main").evaluate("main => main.scrollHeight - main.clientHeight"))
                    .isEqualTo(0);
            Number fontSize = (Number) tab.find(SHOWN + " tr:not(.pace-setter) bdi")
                    .first()
                    .evaluate("name => parseFloat(getComputedStyle(name).fontSize)");
            then(fontSize.doubleValue()).isGreaterThan(height / 30.0);
            tab.check(name + "-" + height);
        }
    }

    /** Straight into the leaderboard's table, since storing 449 reports would take most of a minute. */
    private void fillWithCopiesOf(long submission, int students) {
        QuarkusTransaction.requiringNew().run(() -> {
            for (int student = 0; student < students; student++) {
                members.enrolRostered(course, Fixtures.unique("student"), "", "");
                database.flush();
                database.clear();
            }
            database.createNativeQuery("""
                    insert into best_result
                    select course_id, true, 'primes', account_id, 'java', :submission, step, 1 + id % 13, 0.05, 30 ^ step, now()
                    from (select *, id % 4 + id % 5 % 4 as step from member where course_id = :course) as placed
                    on conflict do nothing""")
                    .setParameter("course", course.id)
                    .setParameter("submission", submission)
                    .executeUpdate();
        });
    }
}
