package dev.thrill.operation.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Programs;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "soak", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Soak implements Callable<Integer> {
    private static final int STUDENTS = 20;
    private static final int MOST_WAITING = 8;

    @Option(names = "--submissions")
    int submissions = 200;

    @Option(names = "--kills")
    int kills = 20;

    @Option(names = "--right-every", description = "One submission in so many is right, and is measured in full.")
    int rightEvery = 10;

    @Option(names = "--seed", description = "Chooses the victims and the moments.")
    long seed = new Random().nextInt(1_000_000);

    private final Findings findings = new Findings();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Soak()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        findings.note("seed %d", seed);
        try (Site site = Site.ofCheckout().with("THRILL_WORKER_LANGUAGES", "java");
                Havoc havoc = new Havoc(site, new Random(seed))) {
            new Population(site, havoc.api()).enrol("practice", STUDENTS);
            FutureTask<List<Long>> uploads = new FutureTask<>(() -> uploadAll(site, havoc));
            Thread uploader = new Thread(uploads);
            uploader.setDaemon(true);
            uploader.start();
            for (int kill = 1; kill <= kills; kill++) {
                awaitRows(site, "submission where status = 'DONE'", (long) kill * submissions / (kills + 1));
                findings.note("kill %d: %s", kill, havoc.strike());
            }
            List<Long> acknowledged = uploads.get();
            awaitRows(site, "submission where status = 'DONE'", submissions + 1);
            check(site, havoc.api(), acknowledged);
            Timings resumed = havoc.resumptions();
            findings.expect(
                    resumed.count() == 0 || resumed.percentile(100) < 60_000,
                    "%d abandoned jobs were taken up again, the slowest after %.0f s (under 60)",
                    resumed.count(),
                    resumed.percentile(100) / 1000);
            site.stopAll();
            Thread.sleep(1_000);
            findings.expect(site.processes().isEmpty(), "processes left: %s", site.processes());
            findings.expect(site.temporaryFiles().isEmpty(), "temporary files left: %s", site.temporaryFiles());
        }
        return findings.exitStatus();
    }

    /** As a student would, it sends a file again until it gets an answer. */
    private List<Long> uploadAll(Site site, Havoc havoc) throws Exception {
        List<Long> acknowledged = new ArrayList<>();
        for (int number = 0; number < submissions; number++) {
            awaitRows(site, "submission where status = 'DONE'", number - MOST_WAITING);
            String token = Population.token(number % STUDENTS);
            String source = switch (verdictOf(number)) {
                case "accepted" -> Programs.reference(4);
                case "compile-error" -> Programs.broken();
                default -> Programs.wrong(200, -1 - number);
            };
            Wait.until("upload " + number, () -> {
                try {
                    return acknowledged.add(havoc.api().submit(token, source));
                } catch (IOException down) {
                    return false;
                }
            });
        }
        return acknowledged;
    }

    private void check(Site site, Api api, List<Long> acknowledged) throws Exception {
        int right = 0;
        for (int number = 0; number < submissions; number++) {
            long id = acknowledged.get(number);
            JsonNode report =
                    api.submission(Population.token(number % STUDENTS), id).path("report");
            boolean itsOwn = switch (verdictOf(number)) {
                case "accepted" -> report.path("step").asInt() == 4;
                case "compile-error" -> report.path("compilerOutput").asText().contains("missing");
                default -> report.at("/failure/actual").asText().strip().equals(String.valueOf(-1 - number));
            };
            long reports = site.count("report where submission_id = " + id);
            if (itsOwn && reports == 1 && report.path("verdict").asText().equals(verdictOf(number))) {
                right++;
            } else {
                findings.note("submission %d has %d reports: %s", id, reports, report.path("message"));
            }
        }
        findings.expect(
                right == submissions, "%d of %d submissions have one report, and the right one", right, submissions);
        long stored = site.count("submission join account a on a.id = account_id where not admin");
        findings.expect(stored == submissions, "%d submissions are stored", stored);
        findings.expect(site.count("job") == 0, "%d jobs are left", site.count("job"));
    }

    private String verdictOf(int number) {
        if (number % rightEvery == 0) {
            return "accepted";
        }
        return number % 4 == 1 ? "compile-error" : "wrong-answer";
    }

    private static void awaitRows(Site site, String rows, long count) throws Exception {
        Wait.until(
                count + " of " + rows,
                Duration.ofMinutes(10),
                Duration.ofMillis(400),
                () -> Havoc.ask(site, "select count(*) from " + rows)
                        .filter(found -> Long.parseLong(found.get(0)) >= count)
                        .isPresent());
    }
}
