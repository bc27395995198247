package dev.thrill.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Setting up a course and getting into it, by the forms alone. */
@QuarkusTest
class CourseJourneyTest extends BrowserTest {
    @Test
    void aStudentJoinsChoosesANameAndLooksAfterTheirAccount() {
        Course course = fixtures.course();
        String username = Fixtures.unique("ada");
        Tab tab = tab().open("/")
                .check("welcome")
                .open("/join?code=" + course.joinCode)
                .check("join");
        fill(tab, Map.of("username", username, "name", MARKUP, "password", Fixtures.PASSWORD));
        tab.button("Make an account and join").click();
        tab.page().waitForURL("**/courses/" + course.slug);

        tab.open("/").link("Your leaderboard name").click();
        fill(tab, Map.of("nickname", MARKUP));
        tab.button("Save").click();
        assertThat(tab.find("main p > b")).hasText(MARKUP);
        tab.check("profile").open("/account").button("Make a token").click();
        assertThat(tab.find("#secret")).hasText(Pattern.compile("[0-9a-f]{48}"));
        tab.check("account").button("Sign out").click();

        tab.expectError("status of 401").phone().open("/account");
        fill(tab, Map.of("username", username, "password", "a wrong guess"));
        tab.button("Sign in").click();
        assertThat(tab.find("[role=alert]")).containsText("wrong");
        fill(tab.check("login-phone"), Map.of("password", Fixtures.PASSWORD));
        tab.button("Sign in").click();
        assertThat(tab.find("h1")).hasText(username);
    }

    @Test
    void aLecturerSetsUpACourseWithATutorAndAnAssignment() {
        String slug = Fixtures.unique("algorithms");
        String tutor = Fixtures.unique("tutor");
        Tab tab = tab(fixtures.lecturer(fixtures.course())).open("/").check("home");
        tab.link("New course").click();
        fill(tab, Map.of("name", "Algorithms " + MARKUP, "slug", slug, "timeZone", "Australia/Melbourne"));
        tab.check("new-course").button("Make the course").click();
        tab.button("Freeze the leaderboards").click();
        assertThat(tab.button("Lift the freeze")).isVisible();
        tab.check("settings").open("/courses/" + slug + "/groups");
        fill(tab, Map.of("name", MARKUP));
        tab.button("Make the group").click();
        assertThat(tab.button("Rename")).isVisible();

        tab.check("groups").open("/courses/" + slug + "/people");
        fill(tab, Map.of("username", tutor, "name", MARKUP));
        tab.find("[method=post] [name=role]").selectOption("tutor");
        tab.button("Add").click();
        tab.button("Make a claim link").click();
        Tab claim = tab().open(tab.find("#secret").textContent()).check("claim");
        assertThat(claim.find("#secret")).hasCount(0);
        tab.check("person").open("/courses/" + slug + "/people").check("people");

        tab.expectError("status of 400").open("/courses/" + slug + "/assignments/primes");
        fill(tab, Map.of("title", "First climb", "dueAt", "2037-10-04T02:30"));
        tab.button("Set the assignment").click();
        assertThat(tab.find("[role=alert]")).containsText("clocks go forward");
        assertThat(tab.find("[name=title]")).hasValue("First climb");
        fill(tab, Map.of("dueAt", "2037-10-04T17:00"));
        tab.button("Set the assignment").click();
        tab.find("[name=username]").fill(tutor);
        tab.find("form.row [name=dueAt]").fill("2037-10-06T17:00");
        tab.button("Give the extension").click();
        assertThat(tab.button("Withdraw")).isVisible();
        tab.check("assignment")
                .phone()
                .check("assignment-phone")
                .sized(1280, 800)
                .open("/courses/" + slug + "/assignments")
                .check("assignments");
        assertThat(tab.find("tbody")).containsText("Sun 4 Oct 2037, 17:00 AEDT");
    }

    @Test
    void aLecturerSeesWhoseAUsernameIsBeforeItBecomesATutor() {
        Course course = fixtures.course();
        Person holder = fixtures.student(fixtures.course());
        Tab tab =
                tab(fixtures.lecturer(course)).expectError("status of 409").open("/courses/" + course.slug + "/people");
        fill(tab, Map.of("username", holder.username(), "name", "\">" + MARKUP, "email", "jane@example.edu"));
        tab.find("[method=post] [name=role]").selectOption("tutor");
        tab.button("Add").click();
        assertThat(tab.find("[role=alert]")).containsText("a student in another course");

        tab.check("confirm-person").phone().check("confirm-person-phone");
        tab.button("Yes, add this account").click();

        assertThat(tab.find("h1")).hasText("\">" + MARKUP);
        assertThat(tab.find(".eyebrow")).containsText("tutor");
    }

    @Test
    void aLecturerLearnsWhenReferencesOpenAndIsWarnedOfALaterExtension() {
        Course course = fixtures.course();
        fixtures.assignment(
                course, "primes", Instant.parse("2024-03-01T00:00:00Z"), Instant.parse("2024-05-01T07:00:00Z"));
        Tab tab = tab(fixtures.lecturer(course)).open("/courses/" + course.slug + "/assignments/primes");
        tab.find("[name=references]").selectOption("after-last-deadline");
        tab.button("Save access").click();
        assertThat(tab.find("#references-from")).containsText("Fri 10 May 2024, 17:00 AEST");

        tab.find("[name=username]").fill(fixtures.student(course).username());
        tab.find("form.row [name=dueAt]").fill("2037-06-01T17:00");
        tab.button("Give the extension").click();

        assertThat(tab.find("main > .notice.warning")).containsText("could already read the references");
        tab.check("references").phone().check("references-phone").sized(1280, 800);
        tab.open("/courses/" + course.slug + "/assignments").check("references-list");
        assertThat(tab.find("tbody")).containsText("From Wed 10 Jun 2037, 17:00 AEST");
    }

    private static void fill(Tab tab, Map<String, String> fields) {
        fields.forEach((name, value) -> tab.find("main [name=" + name + "]").fill(value));
    }
}
