package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "bench-load", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Load implements Callable<Integer> {
    private static final int CLASS = 450;
    private static final int COURSES = 10;
    private static final int PAGE_ROUNDS = 25;
    private static final List<String> STUDENT_PAGES = List.of(
            "", "/leaderboard", "/problems/primes", "/problems/primes/leaderboard", "/problems/primes/attempts");
    private static final List<String> STAFF_PAGES =
            List.of("/people", "/review", "/problems/primes/class", "/review/failures", "/review/queue", "/marks");

    @Option(names = "--seconds", description = "The length of each rush; 0 leaves the rushes out.")
    int seconds = 60;

    @Option(names = "--submissions", description = "The size of the large database; 0 leaves it out.")
    long submissions = 200_000;

    @Option(names = "--one-course", description = "Put all 4,500 students in one course, and not in ten.")
    boolean oneCourse;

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
            api = server.api();
            population = new Population(site, api);
            population.enrol("practice", CLASS);
            population.submit(10 * CLASS);
            site.sql(
                    "insert into assignment (course_id, problem, title, opens_at, due_at, points, late_penalty_percent)"
                            + " select id, 'primes', 'Primes', now() - interval '30 days', now() + interval '1 hour',"
                            + " '{1,2,3,4,5,6,7,8}', 10 from course where slug = 'practice'");
            timePages();
            Map<String, Timings> small = measure();
            if (submissions > 0) {
                for (int course = 1; course < COURSES; course++) {
                    population.enrol(oneCourse ? "practice" : "course" + course, CLASS);
                }
                population.submit(submissions - 10 * CLASS);
                measure().forEach((path, large) -> compare(path, small.get(path).percentile(50), large.percentile(50)));
            }
            findings.expect(!server.output().contains("ERROR"), "no error in the server's log");
            server.output()
                    .lines()
                    .filter(line -> line.matches(".* (ERROR|WARN) .*"))
                    .limit(5)
                    .forEach(System.err::println);
        }
        return findings.exitStatus();
    }

    private Map<String, Timings> measure() throws Exception {
        findings.note(
                "%,d students and %,d submissions",
                site.count("member where role = 'STUDENT'"), site.count("submission"));
        Map<String, Timings> pages = timePages();
        if (seconds > 0) {
            rush();
        }
        return pages;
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
        population.dropWaiting();
        Thread.sleep(3_000);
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

    private void compare(String path, double small, double large) {
        findings.expect(large <= 2 * small, "%-56s %6.1f ms, then %6.1f ms: x%.2f", path, small, large, large / small);
    }

    private Map<String, Timings> timePages() throws Exception {
        String admin = api.signIn("admin", Site.PASSWORD);
        Map<String, String> readers = new LinkedHashMap<>();
        List<String> own = new ArrayList<>(List.of("/", Api.PRACTICE + "/problems/primes/leaderboard", displayPath()));
        own.add("/submissions/" + population.firstSubmissions(1).get(0));
        STUDENT_PAGES.forEach(page -> own.add("/courses/practice" + page));
        own.forEach(path -> readers.put(path, Population.token(0)));
        STAFF_PAGES.forEach(page -> readers.put("/courses/practice" + page, admin));
        readers.put("/workers", admin);

        Traffic traffic = new Traffic(api);
        Map<String, Timings> timings = new LinkedHashMap<>();
        for (int round = 0; round < PAGE_ROUNDS; round++) {
            readers.forEach((path, token) -> {
                long began = System.nanoTime();
                if (traffic.send(api.request(path, token)).join().statusCode() == 200) {
                    timings.computeIfAbsent(path, key -> new Timings()).addSince(began);
                }
            });
        }
        traffic.errors().stream().distinct().forEach(error -> findings.expect(false, "%s", error));
        return timings;
    }

    private String displayPath() throws Exception {
        return "/display/"
                + site.sql("select display_token from course where slug = 'practice'")
                        .get(0);
    }
}
