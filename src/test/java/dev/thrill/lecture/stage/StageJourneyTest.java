package dev.thrill.lecture.stage;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions;
import dev.thrill.browser.BrowserTest;
import dev.thrill.browser.Tab;
import dev.thrill.course.Course;
import dev.thrill.course.Member;
import dev.thrill.fixtures.Person;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.lecture.stage.laptop.Laptop;
import dev.thrill.lecture.stage.laptop.LaptopServer;
import dev.thrill.problem.ProblemSets;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class StageJourneyTest extends BrowserTest {
    /** A run waits for any grading on the machine, and the first one compiles its programs. */
    private static final ContainsTextOptions PATIENTLY = new ContainsTextOptions().setTimeout(180_000);

    @Test
    void thePapersIntroductionWithAStoppedRunGuessesAndAReveal() throws IOException {
        Course course = fixtures.course();
        Tab stage = begin(tab(fixtures.tutor(course)), "/courses/" + course.slug + "/stage", "Counting primes");
        run(stage, "The answer is 168.");
        press(stage, "ArrowUp");
        run(stage, "The answer is 2,262.");
        assertThat(stage.find("#cue")).containsText(Pattern.compile("n = 200,000.*Predicted"));

        type(stage, "n", "1e7");
        press(stage, "Space");
        assertThat(stage.find("#verdict")).containsText("to go, if the prediction holds", PATIENTLY);
        await().until(() -> !Programs.running().isEmpty());
        stage.check("stage-running");
        press(stage, "Escape");
        assertThat(stage.find("#verdict")).containsText(Pattern.compile("Stopped after .* That would be"));
        assertThat(Programs.running()).isEmpty();
        assertThat(stage.find("#runs .forecast")).hasCount(1);
        stage.check("stage-stopped");

        press(stage, "f", "h", "4", "g");
        assertThat(stage.find("#question")).hasText("How long will the mystery program take for n = 10,000,000?");
        Tab phone = tab().phone().open(stage.find("#guess-address").innerText().replaceFirst("^[^/]*", ""));
        phone.button("Over a day").click();
        phone.button("1 to 10 minutes").click();
        assertThat(phone.find("[aria-pressed=true]")).hasText("1 to 10 minutes");
        phone.check("stage-phone");
        assertThat(stage.find("#guess-count")).hasText("1");
        stage.check("stage-guessing");

        press(stage, "Space");
        assertThat(stage.find("#spread b")).hasText(new String[] {"0", "0", "0", "1", "0", "0", "0"});
        assertThat(phone.button("Over a day")).isDisabled();
        assertThat(stage.find("#runs tr")).hasCount(4);
        run(stage, "Step 0 would take");
        assertThat(stage.find("#speed-up")).containsText("faster");
        assertThat(stage.find("#stage")).not().containsText(Pattern.compile("Step 4|Eratosthenes"));
        assertThat(phone.find("#state")).containsText("It took");
        stage.check("stage-reveal");
        press(stage, "h");
        assertThat(stage.find("#billing")).containsText("Sieve of Eratosthenes");

        List<String> csv = Files.readAllLines(
                stage.page().waitForDownload(stage.link("CSV")::click).path());
        assertThat(csv).hasSize(6);
        assertThat(csv.get(3)).startsWith("3,primes,Step 0,10000000,stopped,");
        assertThat(csv.get(5))
                .startsWith("5,primes,Step 4,10000000,done,")
                .contains(",664579,")
                .endsWith(",0,0,0,1,0,0,0");

        stage.link("Leave").click();
        stage.link("Replay").click();
        assertThat(stage.find("#cue")).containsText("0 of 5 runs");
        run(stage, "The answer is 168.");
        press(stage, "End");
        assertThat(stage.find("#runs tr")).hasCount(5);
        assertThat(stage.find("#speed-up")).containsText("faster");
    }

    @Test
    void submissionsRaceInTheSandboxAndAWrongAnswerDoesNotWin() throws IOException {
        Course course = fixtures.course();
        Person student = fixtures.student(course);
        QuarkusTransaction.requiringNew()
                .run(() -> Member.of(course, student.account()).orElseThrow().nickname = MARKUP);
        String sieve = Files.readString(ProblemSets.named("primes").step(4).reference());
        fixtures.graded(course, student, SampleReports.accepted("primes", 4), Instant.now(), sieve);
        // Outside the sandbox it would find the file, and give the right answer.
        String peeker =
                "public class Main { public static void main(String[] a) { System.out.println(new java.io.File(\"%s\").exists() ? 9592 : 1); } }";
        long peeking = fixtures.graded(
                course,
                student,
                SampleReports.accepted("primes", 0),
                Instant.now(),
                peeker.formatted(Path.of("pom.xml").toAbsolutePath()));

        Tab stage = begin(tab(fixtures.lecturer(course)), "/courses/" + course.slug + "/stage", "Counting primes");
        type(stage, "n", "1e5");
        press(stage, "r");
        stage.page().getByLabel("Every divisor").uncheck();
        stage.page().getByLabel("Stop at the first factor").check();
        stage.page().getByLabel("<img").check();
        stage.page().getByLabel("Or any accepted submission").fill(String.valueOf(peeking));
        stage.check("stage-race-dialog").button("Set").click();
        assertThat(stage.find("dialog")).isHidden();
        run(stage, "faster than Step 1.");
        assertThat(stage.find("#lanes")).containsText("It answered 1, and the answer is 9592.");
        assertThat(stage.find("#lanes")).containsText("<img src=x");
        stage.check("stage-race");
    }

    @Test
    void aLaptopServesTheSamePage(@TempDir Path folder) throws IOException {
        try (LaptopServer server =
                new LaptopServer(new Laptop(List.copyOf(ProblemSets.shipped().values()), folder), 0)) {
            Tab tab = tab().expectError("A request left the server: " + server.address())
                    .expectError("status of 400");
            Tab stage = begin(tab, server.address(), "Counting repeated substrings");
            press(stage, "n");
            stage.find("[name=m]").fill("none");
            press(stage, "Enter");
            assertThat(stage.find("dialog")).containsText("m must be a whole number");
            stage.find("[name=m]").fill("2000");
            press(stage, "Enter");
            assertThat(stage.find("dialog")).isHidden();
            run(stage, "The answer is 0.");
            stage.link("Leave").click();
            assertThat(stage.find("#saved")).containsText("1 run");
            stage.check("stage-lobby");
        }
    }

    private static Tab begin(Tab tab, String address, String title) {
        tab.sized(1280, 720).open(address).button(title).click();
        assertThat(tab.find("#keys")).containsText("Run");
        return tab;
    }

    private static void run(Tab stage, String verdict) {
        press(stage, "Space");
        assertThat(stage.find("#verdict")).containsText(verdict, PATIENTLY);
        assertThat(stage.find("#cue .eyebrow")).isVisible();
    }

    private static void type(Tab stage, String key, String text) {
        press(stage, key);
        stage.find("dialog[open] input").first().fill(text);
        press(stage, "Enter");
        assertThat(stage.find("dialog")).isHidden();
    }

    private static void press(Tab stage, String... keys) {
        List.of(keys).forEach(stage.page().keyboard()::press);
    }
}
