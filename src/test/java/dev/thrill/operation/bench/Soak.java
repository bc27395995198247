package dev.thrill.operation.bench;

import dev.thrill.operation.bench.Havoc.Toll;
import dev.thrill.operation.bench.Havoc.Victim;
import dev.thrill.operation.bench.SoakAudit.Fault;
import dev.thrill.operation.bench.SoakAudit.Harm;
import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "soak", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Soak implements Callable<Integer> {
    private static final int MOST_WAITING = 40;
    private static final int KILLS_A_LINE = 25;

    @Option(names = "--kills", description = "Rounded up to a multiple of 5.")
    int kills = 1_000;

    @Option(names = "--minutes", description = "Stop killing after so long, and check what there is.")
    int minutes = 600;

    @Option(names = "--right-every", description = "One submission in so many is right, and is measured in full.")
    int rightEvery = 20;

    @Option(names = "--seed", description = "Chooses the programs, the order of kills and the pauses before them.")
    long seed = new Random().nextInt(1_000_000);

    private final Findings findings = new Findings();
    private final Instant began = Instant.now();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Soak()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        findings.note("seed %d", seed);
        Random random = new Random(seed);
        // At this rate of kills, five tries at a job would rightly run out.
        try (Site site = Site.ofCheckout()
                .with("THRILL_WORKER_LANGUAGES", "c")
                .with("THRILL_QUEUE_LEASE", "4s")
                .with("THRILL_QUEUE_TRIES", "100")
                .with("THRILL_QUEUE_RETRY_DELAY", "50ms")) {
            SoakClass students = prepare(site, new Random(random.nextLong()));
            SoakFleet fleet = new SoakFleet(site, findings);
            fleet.restore();
            try (Havoc havoc = new Havoc(site, fleet, students, random)) {
                try {
                    strike(havoc, students);
                } catch (Exception | AssertionError failure) {
                    failure.printStackTrace();
                    findings.expect(false, "the kills ended early: %s", failure);
                    fleet.restore();
                }
                reportKills(havoc);
                students.awaitReceipt();
                awaitQueue(havoc, 0);
                reportReleases(havoc.releases());
            }
            findings.note("%d starts failed and were made again", fleet.failedStarts());
            check(new SoakAudit(site, fleet.api().orElseThrow(), students));
            fleet.stop();
            Thread.sleep(1_000);
            findings.expect(site.processes().isEmpty(), "processes left: %s", site.processes());
            findings.expect(site.temporaryFiles().isEmpty(), "temporary files left: %s", site.temporaryFiles());
        }
        findings.note("%d s in all", elapsed().toSeconds());
        return findings.exitStatus();
    }

    /** Grades each program once in peace. That calibrates, and leaves an archive of classes for quicker restarts. */
    private SoakClass prepare(Site site, Random random) throws Exception {
        Path archive = site.folder().resolve("classes.jsa");
        String options = "-Djava.io.tmpdir=" + site.scratch() + " -Xlog:disable -XX:";
        Node server = site.with("THRILL_JAVA_OPTS", options + "ArchiveClassesAtExit=" + archive)
                .serve();
        Api api = server.api();
        SoakClass students = new SoakClass(api, random, rightEvery);
        for (SoakProgram program : SoakProgram.values()) {
            students.beginUpload(() -> Optional.of(api), program);
        }
        students.awaitReceipt();
        for (SoakClass.Receipt receipt : students.receipts()) {
            api.report(students.token(receipt.student()), receipt.id());
        }
        List<Fault> faults = new SoakAudit(site, api, students).faults();
        if (!faults.isEmpty()) {
            throw new AssertionError("Before any kill: " + faults);
        }
        // After a crash PostgreSQL would otherwise spend seconds flushing its files one by one.
        site.sql("alter system set recovery_init_sync_method = syncfs");
        server.stop();
        site.with("THRILL_JAVA_OPTS", options + "SharedArchiveFile=" + archive);
        findings.note("%5d s: prepared", elapsed().toSeconds());
        return students;
    }

    private void strike(Havoc havoc, SoakClass students) throws Exception {
        for (int made = 0; made < kills && elapsed().toMinutes() < minutes; ) {
            awaitQueue(havoc, MOST_WAITING);
            havoc.round();
            Toll toll = havoc.toll(Victim.values());
            made = toll.kills();
            if (made % KILLS_A_LINE == 0) {
                findings.note(
                        "%5d s: %d kills, %d of them amid work; %d uploads acknowledged, %d waiting",
                        elapsed().toSeconds(),
                        made,
                        toll.busy(),
                        students.receipts().size(),
                        havoc.waitingJobs());
            }
        }
    }

    private void reportKills(Havoc havoc) {
        for (Victim victim : Victim.values()) {
            Toll toll = havoc.toll(victim);
            findings.note(
                    "%-10s %4d kills: %d with an upload in flight, %d with a job held, %d with either",
                    victim.name().toLowerCase(Locale.ROOT), toll.kills(), toll.uploads(), toll.jobs(), toll.busy());
        }
        Toll all = havoc.toll(Victim.values());
        findings.expect(all.kills() >= kills, "%d kills (%d asked for)", all.kills(), kills);
        findings.expect(2 * all.busy() > all.kills(), "%d of them amid work (over half)", all.busy());
    }

    private void reportReleases(Timings releases) {
        double slowest = releases.count() == 0 ? 0 : releases.percentile(100) / 1000;
        findings.expect(
                slowest < 60,
                "%d jobs of killed workers were freed, all within %.0f s (under 60)",
                releases.count(),
                slowest);
    }

    private void check(SoakAudit audit) throws Exception {
        List<SoakClass.Receipt> receipts = audit.students().receipts();
        findings.note(
                "%d uploads by %d students were acknowledged, %d of them right",
                receipts.size(),
                SoakClass.STUDENTS,
                receipts.stream().filter(receipt -> receipt.program().step >= 0).count());
        List<Fault> faults = audit.faults();
        faults.forEach(fault -> findings.note("%s", fault));
        for (Harm harm : Harm.values()) {
            long count = SoakAudit.count(harm, faults);
            findings.expect(count == 0, "%d %s", count, harm.counted);
        }
        List<Harm> found = audit.forgeriesFound();
        findings.expect(found.size() == Harm.values().length, "faults made on purpose and then found: %s", found);
    }

    private static void awaitQueue(Havoc havoc, int most) throws Exception {
        Wait.until(
                "the queue to fall to " + most,
                Duration.ofMinutes(20),
                Duration.ofMillis(200),
                () -> havoc.waitingJobs() <= most);
    }

    private Duration elapsed() {
        return Duration.between(began, Instant.now());
    }
}
