package dev.thrill.operation.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thrill.grading.Workbench;
import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Programs;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import dev.thrill.problem.Case;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "bench-speed", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Speed implements Callable<Integer> {
    private static final int STEP = 4;
    private static final Duration IDLE = Duration.ofSeconds(50);
    private static final String BARE_LOOP =
            "\"$0/javac\" Step4.java && for input in *.in; do \"$0/java\" -cp . Step4 <\"$input\" || exit; done";

    @Option(names = "--rounds", description = "How often each thing is timed. The medians are compared.")
    int rounds = 15;

    private final Findings findings = new Findings();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Speed()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        try (Site site = Site.ofCheckout()) {
            Path bare = Files.createDirectory(site.folder().resolve("bare"));
            int cases = layOutCases(bare);
            Node server = site.with(
                            "THRILL_CACHE", site.folder().resolve("cache").toString())
                    .serve();
            Api api = server.printed(" has ").api();
            String student = api.join("ann");
            double calibrating = secondsCalibrating(api, student);
            findings.expect(
                    calibrating <= 5,
                    "a new worker's first report waits %.1f s for calibration (at most 5)",
                    calibrating);

            Timings loop = new Timings();
            Timings verdict = new Timings();
            Timings interrupting = new Timings();
            Timings compileError = new Timings();
            for (int round = 0; round < rounds; round++) {
                timeBareLoop(bare, loop);
                time(api, student, Programs.reference(STEP), "accepted", verdict);
                time(api, student, Programs.broken(), "compile-error", compileError);
                beginARetiming(site, round);
                time(api, student, Programs.reference(STEP), "accepted", interrupting);
            }
            findings.expect(
                    verdict.percentile(50) <= loop.percentile(50) / 2,
                    "upload to verdict: %.0f ms; javac and the same %d cases in a bare loop: %.0f ms (at most half)",
                    verdict.percentile(50),
                    cases,
                    loop.percentile(50));
            findings.expect(
                    interrupting.percentile(50) <= loop.percentile(50) / 2,
                    "the same while the worker times an earlier result again: %.0f ms, the slowest %.0f ms",
                    interrupting.percentile(50),
                    interrupting.percentile(100));
            findings.expect(
                    compileError.percentile(50) <= 1_000,
                    "upload to compile error: %.0f ms, the slowest %.0f ms (at most 1,000)",
                    compileError.percentile(50),
                    compileError.percentile(100));
            findings.note("the server, its worker and its resident tools: %d MiB", mebibytes(server));
            site.sql("delete from job");
            Thread.sleep(IDLE.toMillis());
            long idle = mebibytes(server);
            findings.expect(idle < 400, "the same after %d idle seconds: %d MiB (under 400)", IDLE.toSeconds(), idle);
        }
        return findings.exitStatus();
    }

    private static double secondsCalibrating(Api api, String student) throws Exception {
        long id = api.submit(student, Programs.reference(STEP));
        double seconds = 0;
        JsonNode submission = api.submission(student, id);
        while (!submission.path("status").asText().equals("done")) {
            boolean calibrating = submission.path("stage").asText().equalsIgnoreCase("calibrating");
            long began = System.nanoTime();
            Thread.sleep(100);
            submission = api.submission(student, id);
            seconds += calibrating ? (System.nanoTime() - began) / 1e9 : 0;
        }
        if (seconds == 0) {
            throw new AssertionError("It was never seen to calibrate");
        }
        return seconds;
    }

    /** Returns at another point of it in each round. */
    private static void beginARetiming(Site site, int round) throws Exception {
        site.sql("update job set execution_time = now() where not picked; notify thrill_live, 'queue refresh'");
        Wait.until(
                "a retiming", Duration.ofMinutes(1), Duration.ofMillis(10), () -> site.count("job where picked") > 0);
        Thread.sleep(50L * (round % 5));
    }

    private static long mebibytes(Node server) throws Exception {
        long total = Node.mebibytes(server.process().toHandle(), "VmRSS");
        for (ProcessHandle each : server.process().descendants().toList()) {
            if (each.info().command().orElse("").endsWith("/java")) {
                total += Node.mebibytes(each, "VmRSS");
            }
        }
        return total;
    }

    private static int layOutCases(Path folder) throws Exception {
        Problem problem = ProblemSets.shipped().get("primes");
        Files.writeString(folder.resolve("Step4.java"), Programs.reference(STEP));
        int count = 0;
        for (Case stored : problem.cases()) {
            Files.copy(stored.input(), folder.resolve(count++ + ".in"));
        }
        try (Workbench bench = new Workbench(Sandbox.confined())) {
            for (InputSpec spec : problem.randomCases()) {
                Files.copy(bench.generate(problem, spec, count), folder.resolve(count++ + ".in"));
            }
        }
        return count;
    }

    private static void timeBareLoop(Path folder, Timings timings) throws Exception {
        long began = System.nanoTime();
        Process shell = new ProcessBuilder("sh", "-c", BARE_LOOP, System.getProperty("java.home") + "/bin")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (shell.waitFor() != 0) {
            throw new AssertionError("The bare loop failed");
        }
        timings.addSince(began);
    }

    /** Times the wait for the verdict on the answers, and then lets the grading end. */
    private static void time(Api api, String student, String source, String expected, Timings timings)
            throws Exception {
        long began = System.nanoTime();
        long id = api.submit(student, source);
        Wait.until("a verdict", Duration.ofMinutes(5), Duration.ofMillis(30), () -> {
            JsonNode submission = api.submission(student, id);
            return submission.path("status").asText().equals("done")
                    || submission.findPath("answersRight").asBoolean();
        });
        timings.addSince(began);
        JsonNode report = api.report(student, id);
        if (!report.path("verdict").asText().equals(expected)) {
            throw new AssertionError("Expected " + expected + ": " + report.path("message"));
        }
    }
}
