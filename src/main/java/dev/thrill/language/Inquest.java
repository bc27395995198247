package dev.thrill.language;

import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A search for why a program failed.
 *
 * @param program the folder of its compiled files
 * @param input what it failed on; null if that is secret, and then only the source may be looked at
 */
public record Inquest(Source source, Path program, @Nullable Path input, Limits limits, Sandbox sandbox) {
    /** Runs another build of the program on the input, as it would run the first. */
    Outcome run(Language language, Map<String, byte[]> files, UnaryOperator<Job> completed) {
        try (Scratch scratch = Scratch.folder()) {
            Job job = language.run(Program.stored(language, files, scratch).folder(), limits, Map.of(), sandbox);
            return sandbox.run(completed.apply(job).input(Objects.requireNonNull(input)));
        }
    }
}
