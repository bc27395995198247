package dev.thrill.operation.bench;

import dev.thrill.grading.Grader;
import dev.thrill.grading.GradingRequest;
import dev.thrill.grading.KeptLog;
import dev.thrill.grading.LabelledProgram;
import dev.thrill.grading.Report;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.language.Upload;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "record-logs", mixinStandardHelpOptions = true)
public final class RecordLogs implements Callable<Integer> {
    @Option(names = "--only", description = "Only files whose path holds a match of this pattern.")
    String only = "";

    @Option(names = "--all", description = "Also those whose log still has every run that deciding asks for.")
    boolean all;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new RecordLogs()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        for (LabelledProgram program : LabelledProgram.recorded()) {
            if (Pattern.compile(only).matcher(program.toString()).find()
                    && (all || program.replay().isEmpty())) {
                Upload upload = new Upload(program.file().getFileName().toString(), Files.readAllBytes(program.file()));
                KeptLog kept = new KeptLog();
                Report report = new Grader(Sandbox.confined())
                        .grade(GradingRequest.of(ProblemSets.named(program.problem()), upload, null), kept);
                Files.write(program.logFile(), RunLogs.compressed(kept.log().orElseThrow()));
                System.out.printf(
                        "%s: labelled %s %s, got %s %s%n",
                        program,
                        program.verdict(),
                        program.step(),
                        report.verdict().id(),
                        report.stepRange());
            }
        }
        return 0;
    }
}
