package dev.thrill.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import dev.thrill.course.Course;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.grading.LabelledProgram;
import dev.thrill.grading.Report;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.submission.report.RecordedReports;
import dev.thrill.submission.report.ReportCsv;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TutorJourneyTest extends BrowserTest {
    @Test
    void isToldWhatToDoInAnEmptyCourse() {
        Course course = fixtures.course();
        Tab tab = tab(fixtures.lecturer(course)).open("/courses/" + course.slug);
        assertThat(tab.find(".notice")).containsText(course.joinCode);
        tab.check("course-empty");
        tab.link("Problem sets").click();
        assertThat(tab.find("h1")).hasText("Problem sets");
        tab.check("problem-sets").page().goBack();

        tab.link("Counting primes").click();
        tab.link("The reference for step 2").click();
        assertThat(tab.find(".listing")).containsText("class Step2");
        tab.check("reference");
        tab.link("The class").click();
        assertThat(tab.link("see who has tried")).isVisible();
        tab.link("Attempts").click();
        assertThat(tab.link("Open the editor.")).isVisible();
    }

    @Test
    void goesFromTheClassToOneReportAndTakesItAway() throws IOException {
        Course course = fixtures.course();
        Person fast = fixtures.student(course);
        Person tutor = fixtures.tutor(course);
        Instant start = Instant.now().minus(Duration.ofDays(3));
        fixtures.graded(course, fast, RecordedReports.of("primes", 1), start);
        fixtures.graded(course, fixtures.student(course), RecordedReports.of("primes", 1), start.plusSeconds(50_000));
        fixtures.graded(course, fast, RecordedReports.of("primes", 6), start.plusSeconds(150_000));
        fixtures.graded(course, tutor, RecordedReports.of("primes", 6));

        Tab tab = tab(tutor).open("/courses/" + course.slug + "/problems/primes/class");
        assertThat(tab.find("#students tbody tr")).hasCount(2);
        assertThat(tab.find("#spread tbody tr:last-child td"))
                .hasText(new String[] {"0", "1", "0", "0", "0", "0", "1", "0"});
        assertThat(tab.find(".chart:has(canvas)")).hasCount(2);
        tab.check("class");

        tab.link(fast.username()).click();
        assertThat(tab.find(".outcome h2")).containsText("Step 6");
        assertThat(tab.find(".report h2"))
                .containsText(new String[] {"Time", "Work", "Memory", "Threads", "Growth ratios", "Why this step"});
        assertThat(tab.find(".chart:not(:has(canvas))")).hasCount(0);
        Locator canvas = tab.find(".chart canvas").first();
        Object withForecast = canvas.evaluate("canvas => canvas.toDataURL()");
        tab.find("[data-zoom]").first().check();
        then(canvas.evaluate("canvas => canvas.toDataURL()").equals(withForecast))
                .as("the chart is unchanged")
                .isFalse();
        tab.dark().check("report-dark");

        Report report = RecordedReports.of("primes", 6);
        then(download(tab, "Download CSV")).isEqualTo(ReportCsv.of(report));
        then(new ObjectMapper().readValue(download(tab, "Download JSON"), Report.class))
                .isEqualTo(report);

        tab.page().pdf(new Page.PdfOptions().setPath(Path.of("target", "screenshots", "report.pdf")));
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(tab.find(".masthead")).isHidden();
        assertThat(tab.find("body")).hasCSS("background-color", "rgb(255, 255, 255)");
        assertThat(tab.find(".chart canvas").first()).isVisible();
    }

    @Test
    void seesWhichLineLeadsAndWhatBecameOfItAndTakesTheRunLog() throws IOException {
        Course course = fixtures.course();
        Person student = fixtures.student(course);
        LabelledProgram slow = LabelledProgram.named("misplaced/inversions/02/merge.py");
        long first = fixtures.graded(course, student, slow);
        long second = fixtures.graded(
                course,
                student,
                LabelledProgram.named("problem-sets/inversions/submissions/accepted/step2-partition.py"));

        Tab own = tab(student).open("/submissions/" + first);
        assertThat(own.find(".leading-line")).containsText("grows like n² inside pop.");
        assertThat(own.find(".annotated .leads .code")).containsText(new String[] {"left.pop(0)", "right.pop(0)"});
        assertThat(own.find(".annotated .leads").first()).containsText(Pattern.compile("▶ \\d+%\\s*n² in pop"));
        assertThat(own.find(".annotated .ace_keyword").first()).hasText("def");
        own.check("report-lines").dark().check("report-lines-dark");
        student.browser().get("/api/v1/submissions/" + first + "/log").then().statusCode(403);

        Tab tab = tab(fixtures.tutor(course)).open("/submissions/" + first + "/review");
        assertThat(tab.find(".annotated .leads")).hasCount(2);
        tab.check("review-lines");
        then(RunLogs.read(new ByteArrayInputStream(download(tab, "Run log").getBytes(StandardCharsets.UTF_8))))
                .isEqualTo(slow.log());

        tab.open("/courses/" + course.slug + "/problems/inversions/compare?first=" + first + "&second=" + second);
        assertThat(tab.find(".leading-line")).containsText("grows like n². That line is gone from the second");
        assertThat(tab.find(".removed:has(.line-work)").filter(new Locator.FilterOptions().setHasText("pop(0)")))
                .hasCount(2);
        tab.check("compare-lines");
    }

    @Test
    void seesGrowthInMWhereTheLadderAsksAboutIt() {
        Course course = fixtures.course();
        long id = fixtures.graded(course, fixtures.student(course), RecordedReports.of("repeats", 4));

        Tab tab = tab(fixtures.tutor(course)).open("/submissions/" + id);

        assertThat(tab.find(".figure:has(canvas) h2")).containsText(new String[] {"Growth in m"});
        tab.check("report-repeats");
    }

    @Test
    void commentsAndTheStudentReadsItAsText() {
        Course course = fixtures.course();
        Person student = fixtures.student(course);
        long id = fixtures.graded(course, student, SampleReports.wrongAnswer("primes", MARKUP));
        Tab tutor = tab(fixtures.tutor(course)).open("/submissions/" + id);

        tutor.find("main a:text-is('Review')").click();
        tutor.find("textarea[name=text]").fill("Mind the edge " + MARKUP);
        tutor.find("form:has(textarea[name=text]) button").click();
        assertThat(tutor.find("p:has-text('Mind the edge')")).isVisible();
        tutor.check("review");

        Tab tab = tab(student).open("/submissions/" + id);
        assertThat(tab.find(".report")).containsText("Mind the edge " + MARKUP);
        tab.check("comment");
    }

    private static String download(Tab tab, String link) throws IOException {
        return Files.readString(
                tab.page().waitForDownload(() -> tab.link(link).click()).path());
    }
}
