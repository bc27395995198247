package dev.thrill.cli;

import dev.thrill.grading.Grader;
import dev.thrill.grading.Report;
import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.problem.Problem;
import dev.thrill.scaling.Tuning;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = "Decide a report again from its run log, without starting any program.",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {"0:accepted, and the step asked for was reached", "1:graded, but not that", "2:could not decide"
        })
final class ReplayCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A run log, from 'thrill grade --log' or a review page.")
    Path file;

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        RunLog log = log();
        Problem problem = GradeCommand.problem(log.subject().problem());
        String changes = (problem.version().equals(log.subject().problemVersion())
                        ? ""
                        : " The problem set has changed since it was written.")
                + (log.tuning() == Tuning.VERSION ? "" : " Thrill's tuning has changed since it was written.");
        Optional<Report> report;
        try {
            report = Grader.replay(problem, log);
        } catch (RuntimeException e) {
            throw new CommandException(file + " is damaged: its runs do not fit together." + changes, e);
        }
        if (report.isEmpty()) {
            throw new CommandException(
                    file + " lacks a run that deciding asks for." + changes + " Grade the program again.");
        }
        if (!changes.isEmpty()) {
            command.commandLine().getErr().println("The report may differ from the first." + changes);
        }
        return GradeCommand.print(report.get(), json, command.commandLine().getOut());
    }

    private RunLog log() {
        if (!Files.isRegularFile(file)) {
            throw new CommandException("There is no file " + file + ".");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return RunLogs.read(stream);
        } catch (IOException e) {
            throw new CommandException("Cannot use " + file + ". " + e.getMessage(), e);
        }
    }
}
