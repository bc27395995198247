package dev.thrill.operation.bench;

import dev.thrill.board.leaderboard.BoardOfReports;
import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import dev.thrill.problem.ProblemSets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Has many students send one file to a server, and says how far apart a leaderboard shows them, at first and once settled. */
@Command(name = "bench-repeatability", mixinStandardHelpOptions = true)
public final class Repeatability implements Callable<Integer> {
    private static final double MOST_SPREAD = 1.2;
    private static final double LEAST_SHARED = 0.95;
    /** Enough to keep the worker busy, and few enough that early and late students are timed at different times. */
    private static final int SETTLING_AT_ONCE = 30;

    @Parameters(arity = "2..*", paramLabel = "PROBLEM FILE", description = "A problem and its files; more may follow.")
    List<String> arguments;

    @Option(names = "--times", description = "Grade each so many times (default: ${DEFAULT-VALUE}).")
    int times = 20;

    @Option(names = "--logs", paramLabel = "FOLDER", description = "Keep the run logs there.")
    Path logs;

    private record Sent(String student, long id, Report first) {}

    private record Specimen(String problem, Path file, List<Sent> sent) {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Repeatability()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        if (times < 2) {
            System.err.println("It takes at least two gradings to compare.");
            return 2;
        }
        List<Specimen> specimens = specimens();
        try (Site site = Site.ofCheckout()) {
            Api api = site.serve().printed(" has ").api();
            new Population(site, api).enrol("practice", times * specimens.size());
            for (int turn = 0; turn < times * specimens.size(); turn++) {
                awaitJobs(site, SETTLING_AT_ONCE);
                Specimen specimen = specimens.get(turn % specimens.size());
                String student = Population.token(turn);
                long id = api.submit(student, specimen.problem, specimen.file);
                Report first = report(api, student, id);
                if (first.scaling() == null || first.scaling().pace() == null) {
                    System.err.println(specimen.file + " has no time to rank: " + first.message());
                    return 2;
                }
                specimen.sent.add(new Sent(student, id, first));
                System.err.printf("%d of %d sent%n", turn + 1, times * specimens.size());
            }
            awaitJobs(site, 0);
            boolean met = true;
            for (Specimen specimen : specimens) {
                met &= compare(specimen, site, api);
            }
            return met ? 0 : 1;
        }
    }

    private List<Specimen> specimens() {
        List<Specimen> specimens = new ArrayList<>();
        String problem = arguments.get(0);
        for (String word : arguments.subList(1, arguments.size())) {
            if (ProblemSets.shipped().containsKey(word)) {
                problem = word;
            } else {
                specimens.add(new Specimen(problem, Path.of(word), new ArrayList<>()));
            }
        }
        return specimens;
    }

    private static void awaitJobs(Site site, int most) throws Exception {
        Wait.until("paces to settle", Duration.ofHours(1), Duration.ofSeconds(5), () -> site.count("job") <= most);
    }

    private static Report report(Api api, String student, long id) throws Exception {
        return Api.JSON.treeToValue(api.report(student, id), Report.class);
    }

    private boolean compare(Specimen specimen, Site site, Api api) throws Exception {
        List<Report> settled = new ArrayList<>();
        for (Sent sent : specimen.sent) {
            Report report = report(api, sent.student, sent.id);
            Scaling.Pace pace = report.scaling().pace();
            settled.add(report);
            System.out.printf(
                    "step %d, at first %.3f of its reference's time, then %.3f ± %.2f by %d timings, shown as %,.1f×%n",
                    report.step(),
                    sent.first.scaling().pace().relativeTime(),
                    pace.relativeTime(),
                    pace.noise(),
                    pace.timings(),
                    shownAlone(settled.get(0), report));
            keepLog(site, sent.id);
        }
        summarise(
                specimen.file + ", at first",
                specimen.sent.stream().map(Sent::first).toList());
        return summarise(specimen.file + ", settled", settled);
    }

    private void keepLog(Site site, long id) throws Exception {
        if (logs != null) {
            String hex = site.sql(
                            "select encode(bytes, 'hex') from run_log join submission using (report_id) where id = "
                                    + id)
                    .get(0);
            Files.write(
                    Files.createDirectories(logs).resolve(id + ".json.gz"),
                    HexFormat.of().parseHex(hex));
        }
    }

    private static boolean summarise(String what, List<Report> reports) {
        Report first = reports.get(0);
        double shown = spread(reports.stream()
                .mapToDouble(report -> shownAlone(first, report))
                .summaryStatistics());
        double timed = spread(reports.stream()
                .mapToDouble(report -> report.scaling().pace().relativeTime())
                .summaryStatistics());
        int pairs = 0;
        int shared = 0;
        for (int one = 0; one < reports.size(); one++) {
            for (int other = 0; other < one; other++) {
                pairs++;
                if (BoardOfReports.of(first, List.of(reports.get(one), reports.get(other)))
                                .get(1)
                                .rank()
                        == 1) {
                    shared++;
                }
            }
        }
        boolean met = shown <= MOST_SPREAD + 1e-9 && shared >= LEAST_SHARED * pairs;
        System.out.printf(
                "%s %s: figures %.2f× apart (times %.2f×); %d of %d pairs share a rank%n",
                met ? "ok  " : "MISS", what, shown, timed, shared, pairs);
        return met;
    }

    /** Alone, because a shared rank would hide the difference. */
    private static double shownAlone(Report first, Report report) {
        return BoardOfReports.of(first, List.of(report)).get(0).speedUp();
    }

    private static double spread(DoubleSummaryStatistics values) {
        return values.getMax() / values.getMin();
    }
}
