package dev.thrill.lecture.timing;

import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run of one reference.
 *
 * @param text a file to take the input from, in place of the generator
 * @param properties system properties for the reference, such as {@code threads}
 */
public record RunRequest(
        Problem problem,
        Lecture lecture,
        Contender contender,
        InputSpec input,
        @Nullable Path text,
        Map<String, String> properties,
        boolean count) {

    RunRequest withN(long n) {
        return new RunRequest(problem, lecture, contender, input.withN(n), text, properties, count);
    }
}
