package dev.thrill.operation.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.board.leaderboard.BoardOfReports;
import dev.thrill.grading.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades one file again and again, and says how far apart a leaderboard would show the results. */
@Command(name = "bench-repeatability", mixinStandardHelpOptions = true)
public final class Repeatability implements Callable<Integer> {
    private static final double MOST_SPREAD = 1.2;
    private static final double LEAST_SHARED = 0.95;

    @Parameters(index = "0", paramLabel = "PROBLEM")
    String problem;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Each is measured by itself.")
    List<Path> files;

    @Option(names = "--times", description = "Grade each so many times (default: ${DEFAULT-VALUE}).")
    int times = 20;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Repeatability()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (times < 2) {
            System.err.println("It takes at least two gradings to compare.");
            return 2;
        }
        boolean met = true;
        for (Path file : files) {
            List<Report> reports = new ArrayList<>();
            while (reports.size() < times) {
                Report report = grade(file);
                if (report.scaling() == null || report.scaling().pace() == null) {
                    System.err.println(file + " has no time to rank: " + report.message());
                    return 2;
                }
                reports.add(report);
                System.out.printf(
                        "step %d, %.3f ± %.2f of its reference's time, shown as %,.1f×%n",
                        report.step(),
                        report.scaling().pace().relativeTime(),
                        report.scaling().pace().noise(),
                        shownAlone(reports.get(0), report));
            }
            met &= summarise(file, reports);
        }
        return met ? 0 : 1;
    }

    private static boolean summarise(Path file, List<Report> reports) {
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
                met ? "ok  " : "MISS", file, shown, timed, shared, pairs);
        return met;
    }

    /** Alone, because a shared rank would hide the difference. */
    private static double shownAlone(Report first, Report report) {
        return BoardOfReports.of(first, List.of(report)).get(0).speedUp();
    }

    private static double spread(DoubleSummaryStatistics values) {
        return values.getMax() / values.getMin();
    }

    private Report grade(Path file) throws IOException, InterruptedException {
        return new ObjectMapper().readValue(TerminalGrading.json(problem, file, List.of()), Report.class);
    }
}
