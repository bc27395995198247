package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Site;
import dev.thrill.platform.database.EmbeddedDatabase;
import java.sql.Connection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "bench-load", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Load implements Callable<Integer> {
    private static final int CLASS = 450;
    private static final int COURSES = 10;
    private static final int WARMING_ROUNDS = 5;
    private static final int SMALL_ROUNDS = 11;

    @Option(names = "--seconds", description = "The length of the rush; 0 leaves it out.")
    int seconds = 60;

    @Option(names = "--submissions", description = "The size of the large database; 0 leaves it out.")
    long submissions = 200_000;

    @Option(names = "--one-course", description = "Put all 4,500 students in one course, and not in ten.")
    boolean oneCourse;

    @Option(names = "--rounds", description = "How often each page is asked for.")
    int rounds = 100;

    @Option(names = "--no-backup", description = "Leave out backing up and restoring.")
    boolean noBackup;

    private final long began = System.nanoTime();
    private final Findings findings = new Findings();
    private Site site;
    private Node server;
    private Api api;
    private Population population;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Load()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        try (Site started = Site.ofCheckout()) {
            site = started;
            server = site.serve();
            Specimens specimens = Specimens.replayed();
            api = server.api();
            population = new Population(site, api);
            try (Connection connection = EmbeddedDatabase.addressIn(site.data()).connect()) {
                timePages(new Term(connection, specimens), specimens);
            }
            if (seconds > 0) {
                rush();
            }
            findings.expect(!server.output().contains("ERROR"), "no error in the server's log");
            server.output()
                    .lines()
                    .filter(line -> line.matches(".* (ERROR|WARN) .*"))
                    .limit(5)
                    .forEach(System.err::println);
            if (!noBackup) {
                server.stop();
                new RoundTrip(site, findings).run();
            }
        }
        findings.note("all this took %.0f s", (System.nanoTime() - began) / 1e9);
        return findings.exitStatus();
    }

    /** First with ten submissions from each student of one class, to see what grows with the data. */
    private void timePages(Term term, Specimens specimens) throws Exception {
        population.enrol("practice", CLASS);
        term.fill(10 * CLASS);
        Tour tour = new Tour(site, api, term);
        tour.time(WARMING_ROUNDS);
        Map<String, Timings> small = tour.time(SMALL_ROUNDS);
        if (submissions > 0) {
            for (int course = 1; course < COURSES; course++) {
                population.enrol(oneCourse ? "practice" : "course" + course, CLASS);
            }
            term.fill(submissions);
            tour = new Tour(site, api, term);
        }
        findings.note(
                "after %.0f s: %,d students, %,d reports and %,d run logs, from %d real gradings; %,d await review",
                (System.nanoTime() - began) / 1e9,
                site.count("member where role = 'STUDENT'"),
                site.count("report"),
                site.count("run_log"),
                specimens.all().size(),
                site.count("submission where needs_review"));
        judge(small, tour.time(rounds));
        tour.errors().forEach(error -> findings.expect(false, "%s", error));
    }

    private void judge(Map<String, Timings> small, Map<String, Timings> large) {
        findings.note(
                "%-64s %6s %6s %6s", rounds + " requests each, in ms (~ is the course)", "small", "median", "99th");
        large.forEach((page, timings) -> findings.expect(
                timings.percentile(99) < 300,
                "%-64s %6.0f %6.0f %6.0f",
                page,
                small.get(page).percentile(50),
                timings.percentile(50),
                timings.percentile(99)));
        ToDoubleFunction<String> tail = page -> large.get(page).percentile(99);
        String slowest = Collections.max(large.keySet(), Comparator.comparingDouble(tail));
        findings.note(
                "the slowest of %d pages at the 99th percentile: %.0f ms (under 300), %s",
                large.size(), tail.applyAsDouble(slowest), slowest);
        ToDoubleFunction<String> slowing =
                page -> large.get(page).percentile(50) / small.get(page).percentile(50);
        String worst = Collections.max(large.keySet(), Comparator.comparingDouble(slowing));
        findings.expect(
                slowing.applyAsDouble(worst) <= 2,
                "the worst slowing of a median from the small database: %.2f times (at most 2), %s",
                slowing.applyAsDouble(worst),
                worst);
    }

    private void rush() throws Exception {
        Rush rush = new Rush(api, population.firstSubmissions(CLASS), displayPath());
        long before = site.count("submission");
        long checkedBefore = site.count("submission where answers_right");
        rush.run(seconds);
        long stored = site.count("submission") - before;
        long checked = site.count("submission where answers_right") - checkedBefore;
        findings.expect(
                rush.traffic.errors().isEmpty(),
                "%d errors in %s requests",
                rush.traffic.errors().size(),
                rush.traffic.requests());
        rush.traffic.errors().stream().limit(5).forEach(System.err::println);
        findings.expect(
                stored == CLASS && checked > 0,
                "%d uploads stored in %d s, and %d checked meanwhile",
                stored,
                seconds,
                checked);
        latency("uploads", rush.uploads, 300);
        latency("leaderboards", rush.boards, 100);
        long peak = Node.mebibytes(server.process().toHandle(), "VmHWM");
        findings.expect(peak < 1024, "the server's peak memory: %d MiB (under 1,024)", peak);
    }

    private void latency(String what, Timings timings, int target) {
        findings.expect(
                timings.percentile(99) <= target,
                "%d %s: median %.0f ms, 99th percentile %.0f ms (at most %d)",
                timings.count(),
                what,
                timings.percentile(50),
                timings.percentile(99),
                target);
    }

    private String displayPath() throws Exception {
        return "/display/"
                + site.sql("select display_token from course where slug = 'practice'")
                        .get(0);
    }
}
