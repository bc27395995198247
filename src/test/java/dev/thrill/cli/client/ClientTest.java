package dev.thrill.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.hasSize;

import dev.thrill.cli.Thrill;
import dev.thrill.course.Role;
import dev.thrill.course.people.Members;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.SampleReports;
import dev.thrill.grading.GradingListener;
import dev.thrill.grading.ProvisionalStep;
import dev.thrill.grading.Report;
import dev.thrill.platform.queue.Queue;
import dev.thrill.platform.queue.QueuedJob;
import dev.thrill.problem.ProblemSets;
import dev.thrill.submission.Progress;
import dev.thrill.submission.Reports;
import dev.thrill.submission.review.StaffedCourse;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two commands against the real server. */
@QuarkusTest
class ClientTest extends StaffedCourse {
    @Inject
    Progress progress;

    @Inject
    Reports reports;

    @Inject
    Queue queue;

    @Inject
    Members members;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Path folder;
    private String program;

    @BeforeEach
    void writeAProgram(@TempDir Path temporary) throws IOException {
        folder = temporary;
        program = Files.writeString(folder.resolve("my \"primes\".py"), "print(0)\n")
                .toString();
    }

    @Test
    void showsProgressAsItHappensAndThenTheReport() throws Exception {
        assertThat(login(student.username() + "\n" + Fixtures.PASSWORD)).isZero();
        Path saved = folder.resolve("login.json");
        assertThat(Files.getPosixFilePermissions(saved)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(saved).content().doesNotContain(Fixtures.PASSWORD);

        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                () -> thrill("submit", "primes", program), task -> new Thread(task).start());
        awaitProgress("queue");
        long id = student.api().get(api("submissions")).<Integer>path("items[0].id");
        Report report = SampleReports.accepted("primes", 3);
        queue.cancel(QueuedJob.GRADING, id);
        ProvisionalStep provisional =
                ProvisionalStep.of(ProblemSets.named("primes").step(4), 5, true);
        progress.running(id, GradingListener.Stage.MEASURING, "Timing it", report.measurements(), provisional);
        awaitProgress("n = 100,003");
        awaitProgress(provisional.message());
        assertThat(out.toString()).doesNotContain(report.message());
        reports.record(id, report);

        assertThat(status.get(1, TimeUnit.MINUTES)).isZero();
        assertThat(out.toString()).contains(report.message());
        assertThat(err.toString()).containsOnlyOnce("Timing it").contains("/submissions/" + id);

        out.getBuffer().setLength(0);
        assertThat(thrill("submit", "primes", program, "--step", "4", "--json")).isEqualTo(1);
        assertThat(JsonPath.from(out.toString()).getInt("step")).isEqualTo(3);
    }

    @Test
    void saysWhatIsWrong() {
        assertRefused(thrill("submit", "primes", program), "not signed in");
        assertRefused(login(student.username() + "\nwrong password"), "password");
        assertRefused(login(""), "No username");
        assertRefused(login("0123", "--token"), "does not know your token");
        assertThat(login(student.token(), "--token")).isZero();
        assertRefused(thrill("submit", "no such/one", program), "None of your courses");
        assertRefused(thrill("submit", "primes", program + ".missing"), "There is no file");
        assertRefused(thrill("submit", "primes", folder.toString(), program + ".missing"), "There is no file");
        assertRefused(thrill("submit", "primes", program, "--step", "9"), "from 0 to 7");
        members.enrol(fixtures.course(), student.account(), Role.STUDENT);
        assertRefused(thrill("submit", "primes", program), "Choose one with --course");
        student.api().get(api("submissions")).then().body("items", hasSize(0));
    }

    private void assertRefused(int status, String reason) {
        assertThat(err.toString().replaceFirst("(?s).*?thrill: ", ""))
                .contains(reason)
                .doesNotContain("\tat ");
        assertThat(status).isEqualTo(2);
        err.getBuffer().setLength(0);
    }

    private void awaitProgress(String text) {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(err.toString()).containsIgnoringCase(text));
    }

    private int login(String typed, String... options) {
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8)));
        try {
            return thrill(Stream.concat(
                            Stream.of("login", "127.0.0.1:" + RestAssured.port + "/courses/x"), Stream.of(options))
                    .toArray(String[]::new));
        } finally {
            System.setIn(keyboard);
        }
    }

    private int thrill(String... arguments) {
        return Thrill.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(Stream.of(arguments), Stream.of("--login-file=" + folder.resolve("login.json")))
                        .toArray(String[]::new));
    }
}
