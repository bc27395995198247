package dev.thrill.cli;

import dev.thrill.lecture.reproduce.ReportFiles;
import dev.thrill.lecture.reproduce.Reproduction;
import dev.thrill.lecture.timing.TypedAmounts;
import dev.thrill.problem.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description = "Run the problem sets' experiments and write an HTML report. Needs only a JDK.")
final class ReproduceCommand extends ReferenceCommand {
    private static final double SHORTEST_SECONDS = 5;
    private static final double LONGEST_SECONDS = 7 * 86_400;

    @Parameters(paramLabel = "PROBLEM", description = "The problem sets (default: those that declare experiments).")
    List<String> names = List.of();

    @Option(
            names = "--budget",
            paramLabel = "TIME",
            description = "The time to spend, such as 90s or 1h (default: 5m).")
    String budget = "5m";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for report.html and its data (default: reproduction).")
    Path folder = Path.of("reproduction");

    @Override
    int perform(PrintWriter out, PrintWriter log) {
        double seconds = TypedAmounts.seconds("--budget", budget, SHORTEST_SECONDS, LONGEST_SECONDS);
        List<Problem> problems = problems(names).stream()
                .filter(problem -> !names.isEmpty() || Reproduction.isDeclaredBy(problem))
                .toList();
        if (problems.isEmpty()) {
            throw new CommandException("No problem set declares experiments. Name one, and its steps will be timed.");
        }
        try {
            // Found out now, and not after the budget has been spent.
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, "writable", ""));
            Reproduction reproduction = Reproduction.perform(problems, seconds, log::println);
            out.println(ReportFiles.write(reproduction, folder));
            reproduction.disagreements().forEach(log::println);
            return reproduction.disagreements().isEmpty() ? 0 : 1;
        } catch (IOException e) {
            throw new CommandException("Cannot write the report in " + folder + ". Name another folder with --out.", e);
        }
    }
}
