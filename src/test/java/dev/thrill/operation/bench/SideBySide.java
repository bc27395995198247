package dev.thrill.operation.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.thrill.grading.LabelledProgram;
import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sends the same programs to a server of this checkout and to one of an earlier commit, in turn. */
@Command(name = "bench-reports", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SideBySide implements Callable<Integer> {
    @Parameters(paramLabel = "CHECKOUT", description = "A checkout of commit 5488a2f.")
    Path earlier;

    @Option(names = "--each", description = "Programs in each language, evenly spaced among the labelled ones.")
    int each = 4;

    private final Findings findings = new Findings();

    /** One checkout's server, with a student for each program. */
    private static final class Side {
        final Site site;
        final Api api;
        final List<String> students = new ArrayList<>();

        Side(Site site, int programs) throws Exception {
            this.site = site;
            // What one side did in its spare time would hold the other up.
            api = site.with("THRILL_RETIMING_ENABLED", "false")
                    .with("THRILL_WORKER_CALIBRATE", "true")
                    .serve()
                    .printed(" has ")
                    .api();
            while (students.size() < programs) {
                students.add(api.join("student" + students.size()));
            }
        }

        double secondsFor(LabelledProgram program, int student, Timings waits) throws Exception {
            long began = System.nanoTime();
            long id = api.submit(students.get(student), program.problem(), program.file());
            Wait.until(
                    "a report",
                    Duration.ofMinutes(10),
                    Duration.ofMillis(100),
                    () -> api.submission(students.get(student), id)
                            .path("status")
                            .asText()
                            .equals("done"));
            double seconds = (System.nanoTime() - began) / 1e9;
            waits.addSince(began);
            JsonNode report = api.report(students.get(student), id);
            if (!report.path("verdict").asText().equals("accepted")) {
                throw new AssertionError(program + ": " + report.path("message"));
            }
            return seconds;
        }

        /** Each student sends the program of another, so many places away, so that no report is copied. */
        double hoursForAll(List<LabelledProgram> programs, int away) throws Exception {
            long began = System.nanoTime();
            for (int i = 0; i < programs.size(); i++) {
                api.submit(
                        students.get((i + away) % students.size()),
                        programs.get(i).problem(),
                        programs.get(i).file());
            }
            Wait.until("an empty queue", Duration.ofHours(1), Duration.ofMillis(500), () -> site.count("job") == 0);
            return (System.nanoTime() - began) / 3600e9;
        }
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SideBySide()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        List<LabelledProgram> programs = programs();
        try (Site old = new Site(earlier.toAbsolutePath().resolve("thrill"));
                Site own = Site.ofCheckout()) {
            Side before = new Side(old, programs.size());
            Side now = new Side(own, programs.size());
            warm(before, programs);
            warm(now, programs);
            compareWaits(before, now, programs);
            // The host's speed drifts from minute to minute, so one side's two rounds lie between the other's.
            double hoursBefore = before.hoursForAll(programs, 1);
            double rate = 2 * programs.size() / (now.hoursForAll(programs, 1) + now.hoursForAll(programs, 3));
            double rateBefore = 2 * programs.size() / (hoursBefore + before.hoursForAll(programs, 3));
            findings.expect(
                    rate >= 2.5 * rateBefore,
                    "reports an hour, all sent at once: %.0f against %.0f, or %.2f times (at least 2.5)",
                    rate,
                    rateBefore,
                    rate / rateBefore);
        }
        return findings.exitStatus();
    }

    private void compareWaits(Side before, Side now, List<LabelledProgram> programs) throws Exception {
        Timings then = new Timings();
        Timings today = new Timings();
        for (int i = 0; i < programs.size(); i++) {
            double old = before.secondsFor(programs.get(i), i, then);
            double own = now.secondsFor(programs.get(i), i, today);
            findings.note("%5.1f s against %5.1f s, %.2f times: %s", own, old, own / old, programs.get(i));
        }
        findings.expect(
                today.percentile(50) <= 0.45 * then.percentile(50),
                "upload to report at the median: %.0f ms against %.0f ms, or %.2f times (at most 0.45)",
                today.percentile(50),
                then.percentile(50),
                today.percentile(50) / then.percentile(50));
        findings.expect(
                today.percentile(100) <= 20_000, "the slowest: %.0f ms (at most 20,000)", today.percentile(100));
    }

    /** One Java program for each problem, so that the server's own code is compiled. */
    private static void warm(Side side, List<LabelledProgram> programs) throws Exception {
        Map<String, LabelledProgram> byProblem = new TreeMap<>();
        programs.stream()
                .filter(each -> language(each).equals("java"))
                .forEach(each -> byProblem.put(each.problem(), each));
        for (LabelledProgram program : byProblem.values()) {
            side.secondsFor(program, (programs.indexOf(program) + 2) % programs.size(), new Timings());
        }
    }

    private List<LabelledProgram> programs() throws IOException {
        List<List<LabelledProgram>> byLanguage = List.copyOf(LabelledProgram.in("programs").stream()
                .filter(program -> program.verdict().equals("accepted"))
                .collect(Collectors.groupingBy(SideBySide::language, TreeMap::new, Collectors.toList()))
                .values());
        return IntStream.range(0, each)
                .boxed()
                .flatMap(i -> byLanguage.stream().map(all -> all.get((2 * i + 1) * all.size() / (2 * each))))
                .distinct()
                .toList();
    }

    private static String language(LabelledProgram program) {
        return program.file().toString().replaceAll(".*\\.", "");
    }
}
