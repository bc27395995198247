package dev.thrill.submission.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.FilePayload;
import dev.thrill.browser.BrowserTest;
import dev.thrill.browser.Tab;
import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.platform.queue.TestJobs;
import dev.thrill.problem.ProblemSets;
import dev.thrill.submission.regrade.ReadyMadeRegrades;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A lecturer's semester in the browser. */
@QuarkusTest
class StaffJourneyTest extends BrowserTest {
    @Inject
    ReadyMadeRegrades readyMade;

    @Inject
    TestJobs jobs;

    private Course course;
    private Person lecturer;
    private Person zoe;
    private Person sean;
    private Tab tab;

    @Test
    void fromRosterToMarks() throws IOException {
        course = fixtures.course();
        lecturer = fixtures.lecturer(course);
        zoe = fixtures.student(course);
        sean = fixtures.student(course);
        fixtures.assignment(
                course,
                "primes",
                Instant.now().minusSeconds(3600),
                Instant.now().plusSeconds(3600));
        String sieve =
                Files.readString(ProblemSets.shipped().get("primes").step(4).reference());
        fixtures.graded(course, zoe, StaffedCourse.uncertain(4), Instant.now(), sieve);
        fixtures.graded(
                course, sean, SampleReports.accepted("primes", 2), Instant.now(), "// " + MARKUP + "\n" + sieve);
        Stream.of("2", "49", MARKUP)
                .forEach(input -> fixtures.graded(course, sean, SampleReports.wrongAnswer("primes", input)));
        tab = tab(lecturer);

        importARoster();
        reviewAReport();
        regradeEverything();
        compareAPair();
        handInMarks();
        eraseAStudent();
    }

    private void importARoster() {
        open("roster");
        choose("username,name\nann,Ann\nann,Other Ann\n");
        tab.button("Preview").click();
        shows("Row 3: the username ann is also in row 2");
        String newcomers = IntStream.range(0, 49)
                .mapToObj(index -> Fixtures.unique("t") + ",Student " + index + ",,Friday\n")
                .collect(Collectors.joining());
        choose("username,name,Matric,group,Notes\n" + zoe.username() + ",Zoë Example,0012345,Tuesday\n"
                + sean.username() + "," + MARKUP + ",0012346,Tuesday\n" + newcomers);
        tab.button("Preview").click();
        shows("Ignored: Matric · Notes");
        tab.find("#use-studentNumber").selectOption("studentNumber:Matric");
        tab.button("Preview with these columns").click();
        shows("Ignored: Notes");
        shows("May be someone else");
        tab.check("roster-warning");
        tab.button("Next").click();
        shows("Page 2");
        tab.check("roster").button("Import this list").click();
        shows("49 added, 2 updated");
        Assertions.assertThat(download("Download claim links").path()).content().contains("/claim/");
    }

    private void reviewAReport() {
        open("review?group=Tuesday");
        shows("Stuck for 3");
        tab.check("review-grid").link("Failing inputs").click();
        shows("case 49");
        tab.check("review-failures").link("Queue").click();
        shows("steps 3 to 4");
        tab.check("review-queue").find("td a").click();
        tab.find("[name=text]").fill("Good.\n" + MARKUP);
        tab.find("[name=line]").fill("999");
        tab.expectError("status of 400").button("Comment").click();
        shows("The line must be");
        tab.find("[name=line]").fill("3");
        tab.button("Comment").click();
        shows("on line 3");
        tab.check("review-submission").find("select[name=step]").selectOption("3");
        tab.find("[name=reason]").fill("It divides");
        tab.button("Override").click();
        shows("Mark: 40 / 80");
    }

    private void regradeEverything() {
        open("regrades?problem=primes").button("Start a regrade").click();
        shows("0 of 5");
        readyMade.finish(
                Long.parseLong(tab.page().url().replaceAll(".*/", "")), id -> SampleReports.accepted("primes", 4));
        shows("Marks that would change");
        tab.check("regrade").button("Apply").click();
        shows("Applied");
        open("regrades").check("regrades");
    }

    private void compareAPair() throws IOException {
        String sieve =
                Files.readString(ProblemSets.shipped().get("primes").step(4).reference());
        fixtures.graded(
                course, sean, SampleReports.accepted("primes", 4), Instant.now(), "// " + MARKUP + "\n" + sieve);
        open("similarity").button("Run a check").click();
        shows("Checking");
        jobs.runNextOf("similarity", lecturer.account().id);
        shows("Programs compared: 2");
        lecturer.api()
                .get("/api/v1/courses/" + course.slug + "/similarity/primes")
                .then()
                .body("items.first.username", equalTo(List.of(zoe.username())));
        tab.check("similarity").link("Compare").click();
        assertThat(tab.find("mark").first()).isVisible();
        tab.check("similar-pair");
    }

    private void handInMarks() {
        open("marks?group=Tuesday");
        shows("0012345");
        tab.link("40").click();
        tab.find("[name=points]").fill("72.5");
        tab.find("[name=reason]").fill("Explained it in the viva");
        tab.button("Set the mark").click();
        shows("72.5 / 80");
        tab.check("mark");
        open("marks?group=Tuesday").check("marks").link("Fill in a gradebook").click();
        choose("Username,Primes\n" + zoe.username() + ",\n");
        tab.button("Preview").click();
        shows("Students whose marks are left out");
        tab.check("gradebook");
        Assertions.assertThat(download("Download the filled gradebook").path())
                .content()
                .contains(zoe.username() + ",72.5");
        open("review/log").check("staff-log");
    }

    private void eraseAStudent() {
        open("data?username=" + sean.username()).find("[name=again]").fill(sean.username());
        tab.button("Erase for good").click();
        shows("Their account is gone too");
        tab.check("archive-or-erase");
        open("similarity");
        shows("No similar pairs");
    }

    private Tab open(String page) {
        return tab.open("/courses/" + course.slug + "/" + page);
    }

    private void choose(String file) {
        tab.page().waitForLoadState();
        tab.find("[type=file]")
                .setInputFiles(new FilePayload("class.csv", "text/csv", file.getBytes(StandardCharsets.UTF_8)));
    }

    private Download download(String button) {
        return tab.page().waitForDownload(() -> tab.button(button).click());
    }

    private void shows(String text) {
        assertThat(tab.find("main")).containsText(text);
    }
}
