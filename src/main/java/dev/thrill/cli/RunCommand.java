package dev.thrill.cli;

import static java.util.Objects.requireNonNullElse;

import dev.thrill.lecture.timing.Contender;
import dev.thrill.lecture.timing.Lecture;
import dev.thrill.lecture.timing.LectureFile;
import dev.thrill.lecture.timing.RunRequest;
import dev.thrill.lecture.timing.SingleRun;
import dev.thrill.lecture.timing.Timing;
import dev.thrill.lecture.timing.Transcript;
import dev.thrill.lecture.timing.TypedAmounts;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run one reference method and print a transcript. Needs only a JDK.")
final class RunCommand extends ReferenceCommand {
    private static final int MOST_THREADS = 1_024;
    private static final int LARGEST_SEGMENT = 1 << 30;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "The name of a problem set.")
    String problemName;

    @Parameters(index = "1", paramLabel = "STEP", description = "A step's number or a pace-setter's name.")
    String step;

    @Parameters(index = "2", paramLabel = "N", description = "The size, such as 1000000 or 1e6.")
    String size;

    @Option(names = "--m", paramLabel = "M", description = "Short for --set m=M.")
    @Nullable
    String m;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "One of the problem's other sizes.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--text", paramLabel = "FILE", description = "Take the text from the first N bytes of any file.")
    @Nullable
    Path text;

    @Option(names = "--threads", paramLabel = "T", description = "For a method that uses threads (default: all cores).")
    @Nullable
    String threads;

    @Option(names = "--segment", paramLabel = "S", description = "For a method that works in segments, their size.")
    @Nullable
    String segment;

    @Option(names = "--count", description = "Count the problem's basic operation as the method executes.")
    boolean count;

    @Option(names = "--json", description = "Print JSON in place of the transcript.")
    boolean json;

    @Override
    int perform(PrintWriter out, PrintWriter log) {
        try (SingleRun run = new SingleRun(request(), log)) {
            Transcript transcript = new Transcript(run.prepare());
            out.print(json ? "" : transcript.opening());
            out.flush();
            Timing timing = run.run(Ansi.AUTO.enabled());
            out.print(json ? transcript.json(timing) + "\n" : transcript.closing(timing));
            out.flush();
        }
        return 0;
    }

    private RunRequest request() {
        Problem problem = ProblemSets.named(problemName);
        Lecture lecture = LectureFile.of(problem);
        Contender contender = Contender.named(problem, step);
        long n = TypedAmounts.parse("N", size, 0, requireNonNullElse(lecture.largest(), TypedAmounts.LARGEST));
        return new RunRequest(problem, lecture, contender, input(problem, n), text, properties(), count);
    }

    private InputSpec input(Problem problem, long n) {
        if (m != null) {
            parameters.put("m", m);
        }
        InputSpec input = problem.ordinaryInput(n);
        for (Map.Entry<String, String> given : parameters.entrySet()) {
            if (!problem.parameters().containsKey(given.getKey())) {
                throw new CommandException(problem.name() + " has no size called " + given.getKey() + ".");
            }
            input = input.with(
                    given.getKey(), TypedAmounts.parse(given.getKey(), given.getValue(), 1, Integer.MAX_VALUE));
        }
        return input;
    }

    private Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        if (threads != null) {
            properties.put("threads", String.valueOf(TypedAmounts.parse("--threads", threads, 1, MOST_THREADS)));
        }
        if (segment != null) {
            properties.put("segment", String.valueOf(TypedAmounts.parse("--segment", segment, 1, LARGEST_SEGMENT)));
        }
        return properties;
    }
}
