package dev.thrill.submission.marks;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.options.FilePayload;
import dev.thrill.browser.BrowserTest;
import dev.thrill.browser.Tab;
import dev.thrill.course.Course;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.submission.review.StaffedCourse;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import java.time.Instant;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Handing in marks when much is in doubt. */
@QuarkusTest
class MarksJourneyTest extends BrowserTest {
    @Test
    void everyDoubtIsShownBeforeTheDownload() {
        Course course = fixtures.course();
        Person lecturer = fixtures.lecturer(course);
        Person zoe = fixtures.student(course);
        Person sean = fixtures.student(course);
        Person maria = fixtures.student(course);
        fixtures.assignment(
                course,
                "primes",
                Instant.now().minusSeconds(3600),
                Instant.now().plusSeconds(3600));
        fixtures.graded(course, zoe, StaffedCourse.uncertain(3));
        Stream.of(sean, maria).forEach(each -> fixtures.graded(course, each, SampleReports.accepted("primes", 1)));
        fixtures.queued(course, sean, "primes");
        String roster =
                "username;name;student number;groups\n%s;Zoë;001;Lab B, Tutorial 1\n%s;Seán;002;Lab B\n%s;María;003;";
        lecturer.api()
                .contentType(ContentType.BINARY)
                .body(roster.formatted(zoe.username(), sean.username(), maria.username())
                        .getBytes(UTF_8))
                .post("/api/v1/courses/" + course.slug + "/roster");
        String pages = "/courses/" + course.slug + "/";
        Tab tab = tab(lecturer);

        tab.open(pages + "people/" + zoe.username()).check("person-in-two-groups");
        assertThat(tab.find("[name=group]")).hasValue("Lab B, Tutorial 1");
        tab.open(pages + "marks/primes/" + zoe.username()).check("mark-awaiting");
        tab.open(pages + "marks").check("marks-awaiting");
        assertThat(tab.find("main")).containsText("2 results still await");

        tab.link("Fill in a gradebook").click();
        tab.page().waitForLoadState();
        String file =
                "Username,Student ID,Primes\n,1,%s\n" + sean.username() + ",002,EX\n" + maria.username() + ",777,\n";
        tab.find("[type=file]")
                .setInputFiles(new FilePayload(
                        "marks.csv", "text/csv", file.formatted(MARKUP).getBytes(UTF_8)));
        tab.button("Preview").click();
        Stream.of("Not final", "Unknown", "without its leading zeros", "777 in the file", "Excused", MARKUP)
                .forEach(text -> assertThat(tab.find("#outcome")).containsText(text));
        tab.find("summary").first().click();
        tab.check("gradebook-doubts").phone().check("gradebook-doubts-phone");

        tab.find("[name=worth]").fill("100");
        tab.find("[name=scale]").selectOption("true");
        Assertions.assertThat(tab.page()
                        .waitForDownload(() ->
                                tab.button("Download the filled gradebook").click())
                        .path())
                .hasContent(file.formatted("50"));
    }
}
