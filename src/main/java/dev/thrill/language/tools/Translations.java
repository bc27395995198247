package dev.thrill.language.tools;

import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** What Valgrind made of a program's code in one run, which spares later runs the work. See {@code native/translations.h}. */
public final class Translations {
    public static final String FILE = "translations";
    /** Of a student's program, which usually needs under two. One that needs more is translated in every run. */
    public static final long MOST_BYTES = 8 * Limits.MIB;

    /** Its size decides where the libraries lie. */
    private static final Path LIBRARY_LIST = Path.of("/etc/ld.so.cache");

    private Translations() {}

    /** Shows them to a counted job, which counts the same with or without them. */
    public static Job offer(Job job, Path file) {
        return job.mount(file, "/box/" + FILE);
    }

    /**
     * Offers those of an interpreter, which are made once for this machine.
     *
     * @param rehearsal a job of {@link Valgrind#RECORDING} that runs no student's code
     */
    public static Job offer(Job job, String version, BiFunction<Limits, Scratch, Job> rehearsal, Sandbox sandbox) {
        List<String> ingredients =
                List.of(version, Valgrind.version(sandbox), Host.processor(), Toolbox.stamp(LIBRARY_LIST));
        Path file = Toolbox.entry(FILE, ingredients, () -> {
                    try (Scratch scratch = Scratch.folder()) {
                        Outcome outcome = sandbox.run(
                                rehearsal.apply(NativeTools.BUILDING, scratch).keep(FILE));
                        return outcome.succeeded() ? outcome.kept() : Map.of();
                    }
                })
                .resolve(FILE);
        return Files.exists(file) ? offer(job, file) : job;
    }
}
