package dev.thrill.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Programs;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * One bad night for the package, unpacked under a name with a space and run as real processes. Starting a process is
 * most of the cost, so each test goes on from where the one before it ended.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RecoveryIT {
    private static final long SLEEP_MILLISECONDS = 1_500;

    private final List<Node> workers = new ArrayList<>();
    private Unpacked unpacked;
    private Site site;
    private Node server;
    private Api api;
    private String student;
    private long accepted;

    @BeforeAll
    void install() throws Exception {
        unpacked = Unpacked.release();
        site = new Site(unpacked.launcher()).with("THRILL_QUEUE_LEASE", "4s").with("THRILL_WORKER_LANGUAGES", "java");
        serve();
        student = api.join("ann");
    }

    @AfterAll
    void remove() throws Exception {
        site.close();
        unpacked.close();
    }

    @Test
    @Order(1)
    void anUploadIsGradedAndReachesTheLeaderboard() throws Exception {
        accepted = api.submit(student, Programs.reference(3));

        JsonNode report = api.report(student, accepted);

        assertThat(report.path("verdict").asText())
                .as(report.path("message").asText())
                .isEqualTo("accepted");
        assertThat(api.get(Api.PRACTICE + "/problems/primes/leaderboard", student)
                        .at("/entries/0/step")
                        .asInt())
                .isEqualTo(3);
        assertThat(api.status("/q/health/group/grading")).isEqualTo(200);
    }

    @Test
    @Order(2)
    void aSecondServerOnTheSameFolderIsRefused() throws Exception {
        assertThat(site.serve().printed("Another Thrill server is using").exitStatus())
                .isEqualTo(2);
        assertThat(api.status("/q/health/ready")).isEqualTo(200);
    }

    @Test
    @Order(3)
    void aKilledServerTakesOverItsRunningDatabaseAndItsAbandonedJob() throws Exception {
        long id = submitAndAwaitRun(List.of(server)).id();
        List<String> databaseStart = site.sql("select pg_postmaster_start_time()");

        killWithItsChildren(server);
        serve();

        assertGradedOnce(id);
        assertThat(site.sql("select pg_postmaster_start_time()")).isEqualTo(databaseStart);
    }

    @Test
    @Order(4)
    void anAcknowledgedUploadOutlivesTheServerAndTheDatabaseTogether() throws Exception {
        long id = api.submit(student, Programs.wrong(SLEEP_MILLISECONDS, -1));
        site.killDatabase();
        killWithItsChildren(server);

        serve("--no-worker");
        assertThat(api.submission(student, id).path("status").asText()).isNotEqualTo("done");
        for (int count = 0; count < 2; count++) {
            workers.add(workerOnAnotherMachine());
        }

        assertGradedOnce(id);
    }

    @Test
    @Order(5)
    void aWorkerPausedPastItsLeaseStoresNothingWhenItReturns() throws Exception {
        Running running = submitAndAwaitRun(workers);

        running.on().signal("STOP");
        JsonNode report = api.report(student, running.id());
        running.on().signal("CONT");

        running.on().printed("no longer holds grading " + running.id());
        assertGradedOnce(running.id());
        assertThat(api.report(student, running.id())).isEqualTo(report);
    }

    @Test
    @Order(6)
    void aKilledWorkersJobGoesToAnother() throws Exception {
        Running running = submitAndAwaitRun(workers);

        killWithItsChildren(running.on());
        workers.remove(running.on());

        assertGradedOnce(running.id());
    }

    @Test
    @Order(7)
    void theServerAndTheWorkerOutliveARestartOfPostgres() throws Exception {
        long id = submitAndAwaitRun(workers).id();

        site.killDatabase();
        server.printed("The embedded database has stopped");
        Wait.until("the database", () -> api.status("/q/health/ready") == 200);

        assertGradedOnce(id);
    }

    @Test
    @Order(8)
    void aWorkerWithAFullScratchSpaceWaitsUntilThereIsRoom() throws Exception {
        assumeTrue(new ProcessBuilder("unshare", "--mount", "true").start().waitFor() == 0, "Mounting needs root");
        workers.remove(0).stop();
        Path small = Files.createDirectory(site.folder().resolve("small"));
        String mount = "mount -t tmpfs -o size=400m,mode=755 small \"$0\" && THRILL_SCRATCH=$0 exec \"$@\"";
        Node worker = site.besideUnder(List.of("unshare", "--mount", "sh", "-c", mount, small.toString()), "worker");
        worker.printed("Worker ");
        Path ballast = Path.of("/proc/" + worker.process().pid() + "/root" + small, "ballast");

        long id = submitAndAwaitRun(List.of(worker)).id();
        new ProcessBuilder("dd", "if=/dev/zero", "of=" + ballast, "bs=1M", "count=400")
                .start()
                .waitFor();
        worker.printed("takes no jobs");
        long later = api.submit(student, Programs.wrong(0, -1));
        Wait.until("the alarm", () -> api.status("/q/health/group/grading") == 503);
        assertThat(api.submission(student, later).path("status").asText()).isEqualTo("queued");
        Files.delete(ballast);

        assertGradedOnce(id);
        assertGradedOnce(later);
    }

    @Test
    @Order(9)
    void aBackupMovesToAnOutsideDatabaseAndBack() throws Exception {
        site.sql("create database outside");
        Map<String, String> outside = Map.of(
                "THRILL_DB_URL",
                Files.readString(site.data().resolve("database.url")).replaceFirst("/postgres\\s*$", "/outside"));

        succeeds(site.run("backup", "first.zip", "--data", site.data().toString()));
        succeeds(site.start(outside, List.of(), List.of("restore", "first.zip")));
        succeeds(site.start(outside, List.of(), List.of("backup", "second.zip")));
        succeeds(site.run("restore", "second.zip", "--data", "moved"));

        Api moved = site.run("serve", "--port", "0", "--no-worker", "--data", "moved")
                .api();
        assertThat(moved.submission(student, accepted)).isEqualTo(api.submission(student, accepted));
        assertThat(moved.submit(student, Programs.broken())).isGreaterThan(site.count("submission"));
    }

    @Test
    @Order(10)
    void aSecondWebServerSharesAccountsAndSubmissions() throws Exception {
        Api second = site.beside("serve", "--port", "0").api();

        long id = second.submit(student, Programs.wrong(0, -1));

        assertGradedOnce(id);
    }

    @Test
    @Order(11)
    void stoppingLeavesNoProcessAndNoTemporaryFile() throws Exception {
        site.stopAll();

        Wait.until("every process to end", () -> site.processes().isEmpty());
        assertThat(site.temporaryFiles()).isEmpty();
        assertThat(site.data().resolve("temporary")).isEmptyDirectory();
    }

    private void serve(String... options) throws Exception {
        server = site.serve(options);
        api = server.api();
    }

    /** Its own temporary folder gives it its own locks on the cores, which a paused worker would go on holding. */
    private Node workerOnAnotherMachine() throws Exception {
        Path own = Files.createDirectory(site.folder().resolve("machine" + workers.size()));
        return site.besideUnder(
                List.of("env", "THRILL_JAVA_OPTS=-Djava.io.tmpdir=" + own, "THRILL_SCRATCH=" + site.scratch()),
                "worker");
    }

    private Running submitAndAwaitRun(List<Node> graders) throws Exception {
        Wait.until(
                "the workers",
                () -> site.count("worker where name ~ '/("
                                + String.join(
                                        "|",
                                        graders.stream()
                                                .map(node -> "" + node.process().pid())
                                                .toList()) + ")$'")
                        == graders.size());
        long id = api.submit(student, Programs.wrong(SLEEP_MILLISECONDS, -1));
        Wait.until("its run", () -> site.count("submission where stage = 'CHECKING' and id = " + id) == 1);
        String holder = site.sql("select picked_by from job where kind = 'grading' and subject = " + id)
                .get(0);
        return new Running(
                id,
                graders.stream()
                        .filter(node -> holder.endsWith("/" + node.process().pid()))
                        .findFirst()
                        .orElseThrow());
    }

    private void assertGradedOnce(long id) throws Exception {
        Wait.until("submission " + id, () -> site.count("submission where status = 'DONE' and id = " + id) == 1);
        assertThat(api.report(student, id).path("verdict").asText()).isEqualTo("wrong-answer");
        assertThat(site.count("report where submission_id = " + id)).isEqualTo(1);
        assertThat(site.count("job where kind = 'grading' and subject = " + id)).isZero();
    }

    private static void killWithItsChildren(Node node) throws Exception {
        List<ProcessHandle> children = node.kill();
        Wait.until("its children to end", () -> children.stream().noneMatch(Node::runs));
    }

    private static void succeeds(Node command) throws Exception {
        assertThat(command.exitStatus()).as(command.output()).isZero();
    }

    private record Running(long id, Node on) {}
}
