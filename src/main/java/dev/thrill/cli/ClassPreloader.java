package dev.thrill.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.grading.Report;
import dev.thrill.grading.Verdict;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;

/** Loads the classes that most commands need. The launcher runs it once, and has the JVM keep them ready to map. */
public final class ClassPreloader {
    private ClassPreloader() {}

    public static void main(String[] arguments) throws IOException {
        Thrill.commandLine().execute("--help");
        ObjectMapper json = new ObjectMapper();
        for (String problem : ProblemSets.shipped().keySet()) {
            json.readValue(json.writeValueAsString(Report.unmeasured(problem, "", Verdict.REJECTED, "")), Report.class);
        }
    }
}
