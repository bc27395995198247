package dev.thrill.cli;

import dev.thrill.grading.JudgeException;
import dev.thrill.lecture.timing.RunException;
import dev.thrill.problem.Home;
import dev.thrill.problem.InvalidProblemException;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.SandboxException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that runs problem sets' own programs on this computer, with no sandbox and no server. */
abstract class ReferenceCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    abstract int perform(PrintWriter out, PrintWriter log) throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        try {
            return perform(
                    new PrintWriter(spec.commandLine().getOut(), true),
                    new PrintWriter(spec.commandLine().getErr(), true));
        } catch (RunException | InvalidProblemException | JudgeException | SandboxException | CancellationException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Those named, or else every set in the working folder and every shipped one. */
    static List<Problem> problems(List<String> names) {
        Stream<String> all = Stream.of(Path.of("").toAbsolutePath(), Home.installation())
                .flatMap(root -> ProblemSets.names(root).stream());
        return (names.isEmpty() ? all : names.stream())
                .distinct()
                .map(ProblemSets::named)
                .toList();
    }
}
