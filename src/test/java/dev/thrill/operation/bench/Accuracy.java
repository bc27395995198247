package dev.thrill.operation.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.grading.Report;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades labelled programs as a user would, and compares each report with its label. */
@Command(name = "bench-accuracy", mixinStandardHelpOptions = true)
public final class Accuracy implements Callable<Integer> {
    @Parameters(arity = "1..*", description = "Folders with a labels.tsv, or 'references'.")
    List<String> folders;

    @Option(names = "--only", description = "Only files whose path holds a match of this pattern.")
    String only = "";

    @Option(names = "--times", description = "Grade each so many times.")
    int times = 1;

    @Option(names = "--busy", description = "Keep one core busy meanwhile.")
    boolean busy;

    @Option(names = "--forecasts", description = "Really run each at ten times the largest size timed.")
    boolean forecasts;

    @Option(names = "--reports", description = "Keep the reports and their run logs in this folder.")
    Path kept;

    record Sample(String problem, Path file, String verdict, String step) {}

    record Graded(Sample sample, Report report, double seconds) {
        boolean verdictIsRight() {
            return report.verdict().id().equals(sample.verdict());
        }

        boolean hasStep() {
            return !sample.step().equals("-");
        }

        boolean stepIsExact() {
            return sample.step().equals(String.valueOf(report.step()));
        }
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Accuracy()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        if (busy) {
            Thread spinner = new Thread(() -> {
                while (true) {
                    Thread.onSpinWait();
                }
            });
            spinner.setDaemon(true);
            spinner.start();
        }
        Map<String, List<Graded>> byLanguage = new TreeMap<>();
        ForecastTrials trials = new ForecastTrials();
        for (Sample sample : samples()) {
            for (int round = 0; round < times; round++) {
                Graded graded = grade(sample);
                byLanguage
                        .computeIfAbsent(String.valueOf(graded.report().language()), any -> new ArrayList<>())
                        .add(graded);
                Report report = graded.report();
                boolean right = graded.verdictIsRight() && (!graded.hasStep() || graded.stepIsExact());
                System.out.printf(
                        "%s %5.1f s  %s: wanted %s %s, got %s %s %s %s%s%n",
                        right ? "ok  " : "MISS",
                        graded.seconds(),
                        sample.file(),
                        sample.verdict(),
                        sample.step(),
                        report.verdict().id(),
                        report.step(),
                        report.stepRange(),
                        report.flags(),
                        forecasts ? trials.run(sample.file(), report) : "");
            }
        }
        byLanguage.forEach(Accuracy::summarise);
        trials.summarise();
        return byLanguage.values().stream()
                        .flatMap(List::stream)
                        .allMatch(each -> each.verdictIsRight() && (!each.hasStep() || each.stepIsExact()))
                ? 0
                : 1;
    }

    private static void summarise(String language, List<Graded> all) {
        List<Graded> placed = all.stream().filter(Graded::hasStep).toList();
        double[] seconds = placed.stream().mapToDouble(Graded::seconds).sorted().toArray();
        System.out.printf(
                "%s: verdicts %d/%d, exact steps %d/%d, sent for review %d%s%n",
                language,
                all.stream().filter(Graded::verdictIsRight).count(),
                all.size(),
                placed.stream().filter(Graded::stepIsExact).count(),
                placed.size(),
                placed.stream().filter(each -> each.report().needsReview()).count(),
                seconds.length == 0
                        ? ""
                        : String.format(
                                "; a full report took %.1f s at the median, %.1f s at worst",
                                seconds[seconds.length / 2], seconds[seconds.length - 1]));
    }

    private Graded grade(Sample sample) throws IOException, InterruptedException {
        String name = sample.file().toString().replaceAll("\\W", "_");
        List<String> options = kept == null
                ? List.of()
                : List.of("--log=" + Files.createDirectories(kept).resolve(name + ".log.gz"));
        long start = System.nanoTime();
        byte[] json = TerminalGrading.json(sample.problem(), sample.file(), options);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (kept != null) {
            Files.write(kept.resolve(name + ".json"), json);
        }
        return new Graded(sample, new ObjectMapper().readValue(json, Report.class), seconds);
    }

    private List<Sample> samples() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String folder : folders) {
            if (folder.equals("references")) {
                ProblemSets.shipped()
                        .values()
                        .forEach(problem -> problem.steps()
                                .forEach(step -> samples.add(new Sample(
                                        problem.name(),
                                        Path.of("").toAbsolutePath().relativize(step.reference()),
                                        "accepted",
                                        "" + step.number()))));
            } else {
                Files.readAllLines(Path.of(folder, "labels.tsv")).stream()
                        .skip(1)
                        .map(line -> line.split("\t"))
                        .forEach(cells ->
                                samples.add(new Sample(cells[0], Path.of(folder, cells[1]), cells[2], cells[3])));
            }
        }
        samples.removeIf(sample -> !sample.file().toString().matches(".*(" + only + ").*"));
        return samples;
    }
}
