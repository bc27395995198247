package dev.thrill.cli;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.cli.client.Login;
import dev.thrill.cli.client.Server;
import dev.thrill.cli.client.Submitter;
import dev.thrill.cli.client.Watcher;
import dev.thrill.grading.Report;
import dev.thrill.grading.ReportText;
import dev.thrill.grading.Verdict;
import dev.thrill.sandbox.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "submit", description = "Send a program to the server that you signed in to, and show its report.")
final class SubmitCommand implements Callable<Integer> {
    private static final int MINUTES_OUT_OF_REACH = 2;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROBLEM")
    String problem;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The source files, a folder or a zip.")
    List<Path> files;

    @Option(
            names = "--course",
            paramLabel = "NAME",
            description = "Needed when several of your courses have the problem.")
    private @Nullable String course;

    @Option(names = "--step", paramLabel = "K", description = "The step that you aim for.")
    private @Nullable Integer step;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Mixin
    LoginFileOption saved;

    /** The exit status is that of {@code thrill grade}. */
    @Override
    public Integer call() throws IOException, InterruptedException {
        return show(submitAndWait()) ? 0 : 1;
    }

    private JsonNode submitAndWait() throws InterruptedException {
        PrintWriter progress = command.commandLine().getErr();
        Server server = Server.of(Login.load(saved.file()));
        Submitter submitter = new Submitter(server);
        long id = submitter.submit(
                course == null ? submitter.courseFor(problem) : course, problem, GradeCommand.upload(files), step);
        return new Watcher(server, progress::println, Duration.ofMinutes(MINUTES_OUT_OF_REACH)).await(id);
    }

    private boolean show(JsonNode submission) throws IOException {
        JsonNode received = submission.path("report");
        Report report = new ObjectMapper()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .treeToValue(received, Report.class);
        command.commandLine()
                .getOut()
                .println(
                        json
                                ? received.toPrettyString()
                                : Printable.of(ReportText.of(report).stripTrailing(), Integer.MAX_VALUE));
        if (submission.hasNonNull("overrideReason")) {
            command.commandLine()
                    .getErr()
                    .println(Printable.of(
                            "Staff count it as step " + submission.path("step").asInt() + ": "
                                    + submission.path("overrideReason").asText(),
                            Integer.MAX_VALUE));
        }
        if (report.verdict() == Verdict.JUDGE_ERROR) {
            throw new CommandException(
                    "The server could not grade it. That does not count against you: send it again later.");
        }
        return report.succeeded();
    }
}
