package dev.thrill.sandbox;

import static dev.thrill.sandbox.Limits.MIB;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.thrill.grading.Workbench;
import dev.thrill.language.Program;
import dev.thrill.language.Source;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit from both sides, with a real program aimed only at files and ports that the test makes. */
class ConfinementTest {
    private static final Sandbox SANDBOX = Sandbox.confined();
    private static final Limits LIMITS = new Limits(10, 60, 64 * MIB, 100_000, MIB);

    private static Workbench bench;
    private static Scratch scratch;
    private static Program attempt;

    @BeforeAll
    static void compile() throws Exception {
        bench = new Workbench(SANDBOX);
        scratch = Scratch.folder();
        attempt = bench.compile(new Source("c", "attempt.c", Toolbox.resource("sandbox/attempt.c")));
    }

    @AfterAll
    static void tidy() {
        bench.close();
        scratch.close();
    }

    @ParameterizedTest
    @CsvSource({
        "memory, 50, 80, MEMORY_LIMIT",
        "memory-after-main, 50, 80, MEMORY_LIMIT",
        "threads, 255, 257, THREAD_LIMIT",
        "output, 100000, 100001, OUTPUT_LIMIT",
        "file-bytes, 1048576, 1048578, FILE_LIMIT",
        "sparse, 1048576, 1000000000, FILE_LIMIT",
        "files, 256, 257, FILE_LIMIT"
    })
    void aLimitStopsOnlyWhatPassesIt(String what, long within, long beyond, Ending ending) {
        assertThat(run(what + " " + within, LIMITS).succeeded()).isTrue();
        assertThat(run(what + " " + beyond, LIMITS).ending()).isEqualTo(ending);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu", "cpu-on-threads"})
    void processorTimeIsMeasuredAndLimitedOverAllThreads(String what) {
        Limits limits = new Limits(0.5, 60, 64 * MIB, 100, MIB);
        Outcome within = run(what + " 200", limits);
        assertThat(within.succeeded()).isTrue();
        assertThat(within.cpuSeconds()).isGreaterThanOrEqualTo(0.19);
        assertThat(run(what + " 900", limits).ending()).isEqualTo(Ending.CPU_LIMIT);
    }

    @Test
    void theCoreIsGaugedOnlyUnderAWatchedProgram() {
        Outcome watched = SANDBOX.run(job("cpu 200", LIMITS).threads(Job.Threads.WATCH));
        Outcome unwatched = run("cpu 200", LIMITS);

        assertThat(watched.dividingNanos()).isPositive();
        assertThat(watched.formattingNanos()).isPositive();
        assertThat(unwatched.dividingNanos()).isZero();
        assertThat(unwatched.formattingNanos()).isZero();
    }

    @Test
    void aProgramThatWaitsMeetsTheWallLimit() {
        assertThat(run("sleep 50", LIMITS).wallSeconds()).isGreaterThanOrEqualTo(0.05);
        assertThat(run("sleep 60000", LIMITS.withWall(0.3)).ending()).isEqualTo(Ending.WALL_LIMIT);
    }

    @Test
    void ignoringSignalsAndClosingStreamsDoesNotEscapeTheLimit() {
        assertThat(run("ignore-signals 0", Limits.of(0.2, 64 * MIB)).ending()).isEqualTo(Ending.CPU_LIMIT);
    }

    @Test
    void peakMemoryIsMeasured() {
        assertThat(run("memory 40", LIMITS).peakBytes()).isBetween(40 * MIB, 48 * MIB);
    }

    @Test
    void theStackIsGenerousButNotEndless() {
        Limits roomy = LIMITS.withMemory(1024 * MIB);
        assertThat(said(run("stack 200000", roomy))).isEqualTo("done");
        assertThat(run("stack 300000", roomy).ending()).isEqualTo(Ending.SIGNALLED);
    }

    @Test
    void errorOutputIsFreeAndKeepsItsEnds() {
        Outcome outcome = run("errors 3000000", LIMITS);
        assertThat(said(outcome)).isEqualTo("done");
        assertThat(outcome.errorOutput()).startsWith("start").endsWith("end").hasSize(32_768);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fork", "system", "namespace", "trace"})
    void forbiddenCallsEndTheProgram(String what) {
        assertThat(run(what + " 0", LIMITS).ending()).isEqualTo(Ending.FORBIDDEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shared-memory", "hobble-supervisor", "link"})
    void waysRoundTheSupervisorAreRefused(String what) {
        assertThat(said(run(what + " 0 /box/input", LIMITS))).isEqualTo("refused");
    }

    @Test
    void noConnectionReachesTheHost() throws IOException {
        try (ServerSocket listening = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(run("connect " + listening.getLocalPort(), LIMITS).ending())
                    .isEqualTo(Ending.FORBIDDEN);
            listening.setSoTimeout(50);
            assertThatThrownBy(listening::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void itHasANetworkNamespaceOfItsOwn() throws IOException {
        Outcome inside = SANDBOX.run(Job.of(List.of("/usr/bin/readlink", "/proc/self/ns/net"), LIMITS));
        assertThat(said(inside))
                .startsWith("net:")
                .isNotEqualTo(
                        Files.readSymbolicLink(Path.of("/proc/self/ns/net")).toString());
    }

    @Test
    void itSeesOnlyWhatIsMounted(@TempDir Path folder) throws IOException {
        Host.permit(folder, "rwxrwxrwx");
        Path hostFile = Files.writeString(folder.resolve("answers"), "42");
        Path otherSubmission = scratch.write("other", "42".getBytes(UTF_8));
        assertThat(said(run("read 0 /box/input", LIMITS))).isEqualTo("done");
        for (Path unseen : List.of(
                hostFile, otherSubmission, Path.of("reference-solutions").toAbsolutePath())) {
            assertThat(said(run("read 0 " + unseen, LIMITS))).isEqualTo("refused");
        }
    }

    @Test
    void itWritesOnlyInItsOwnFolder() {
        assertThat(said(run("write 0 note", LIMITS))).isEqualTo("done");
        assertThat(said(run("read 0 note", LIMITS))).as("the next run").isEqualTo("refused");
        for (String readOnly : List.of("/box/input", "/box/program/program", "/box/program/new", "/new")) {
            assertThat(said(run("write 0 " + readOnly, LIMITS))).as(readOnly).isEqualTo("refused");
        }
    }

    @Test
    void itGetsNoneOfTheHostsEnvironment() {
        assertThat(said(run("environment 0", LIMITS)).lines().map(line -> line.split("=")[0]))
                .containsOnly(
                        "PATH",
                        "LC_ALL",
                        "HOME",
                        "PWD",
                        "OMP_NUM_THREADS",
                        "OMP_WAIT_POLICY",
                        "GLIBC_TUNABLES",
                        "done");
    }

    @Test
    void itsCLibraryIsTunedAsItsJobSaysAndNotAsTheSupervisorsIs() {
        List<String> env = List.of("/usr/bin/env");

        assertThat(said(SANDBOX.run(Job.of(env, LIMITS)))).contains("PATH=").doesNotContain("TUNABLES");
        assertThat(said(SANDBOX.run(Job.of(env, LIMITS).env("GLIBC_TUNABLES", "glibc.malloc.arena_max=1")))
                        .lines()
                        .filter(line -> line.contains("TUNABLES")))
                .containsExactly("GLIBC_TUNABLES=glibc.malloc.arena_max=1");
    }

    @Test
    void onlyAPlainFileIsHandedBack() {
        assertThat(SANDBOX.run(job("keep 1000", LIMITS).keep("kept").keep("absent"))
                        .kept())
                .containsOnlyKeys("kept")
                .hasEntrySatisfying("kept", bytes -> assertThat(bytes).hasSize(1000));
        Job link = Job.of(List.of("/usr/bin/env"), LIMITS).keep("/dev/stdin").keep("/dev/null");
        assertThat(SANDBOX.run(link).kept()).isEmpty();
    }

    @Test
    void itRunsUnprivilegedAndEndsWhenItsCallerIsInterrupted() throws Exception {
        AtomicReference<RuntimeException> thrown = new AtomicReference<>();
        Thread caller = new Thread(() -> {
            try {
                run("sleep 60000", LIMITS);
            } catch (RuntimeException e) {
                thrown.set(e);
            }
        });
        caller.start();
        ProcessHandle program = await().until(
                        () -> ProcessHandle.current()
                                .descendants()
                                .filter(ConfinementTest::isTheProgram)
                                .findAny(),
                        found -> found.isPresent())
                .orElseThrow();
        List<String> status = Files.readAllLines(Path.of("/proc/" + program.pid() + "/status"));
        assertThat(status).contains("NoNewPrivs:\t1", "Seccomp:\t2", "CapEff:\t0000000000000000");
        assertThat(status)
                .filteredOn(line -> line.startsWith("Uid:"))
                .singleElement()
                .asString()
                .doesNotContain("\t0");

        caller.interrupt();
        caller.join();
        assertThat(thrown.get()).isInstanceOf(CancellationException.class);
        await().until(() -> !program.isAlive());
    }

    @Test
    void aFailureToStartIsTheHostsFaultAndComesWithARemedy() {
        assertThat(SANDBOX.fault()).isEmpty();
        assertThatThrownBy(() -> SANDBOX.run(Job.of(List.of("/usr/bin/no-such-program"), LIMITS)))
                .isInstanceOf(SandboxException.class)
                .hasMessageContaining("no-such-program: No such file");
        assertThat(Remedies.forFailure("bwrap: No permissions to creating new namespace", false))
                .contains("user.max_user_namespaces");
    }

    private static boolean isTheProgram(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc/" + process.pid() + "/comm")).equals("program\n");
        } catch (IOException ended) {
            return false;
        }
    }

    private static Job job(String request, Limits limits) {
        return attempt.language()
                .run(attempt.folder(), limits, Map.of(), SANDBOX)
                .input(scratch.write("request", (request + "\n").getBytes(UTF_8)));
    }

    private static Outcome run(String request, Limits limits) {
        return SANDBOX.run(job(request, limits));
    }

    private static String said(Outcome outcome) {
        return new String(outcome.output(), UTF_8).strip();
    }
}
