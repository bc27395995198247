package dev.thrill.language;

import dev.thrill.language.text.Clue;
import dev.thrill.language.text.Linkage;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How programs in one language are compiled, run and counted. */
public interface Language {
    Notation notation();

    Linkage linkage();

    default String id() {
        return notation().id();
    }

    default String displayName() {
        return notation().name();
    }

    /** Such as {@code .java}. */
    default String extension() {
        return notation().endings().get(0);
    }

    /** A text that was taken for this language, as it is to be compiled. */
    default Source source(String fileName, String text) {
        return new Source(id(), fileName, text);
    }

    /** The libraries that it imports, of those that a problem set may turn off. */
    default Set<String> optionalLibraries(Source source) {
        return Set.of();
    }

    /** Which tool this machine lacks, and the command that installs it; empty when the language is available. */
    Optional<String> missing();

    /** For a language that few use: its compiler, which is left out until a program needs it. */
    default Optional<String> toolInstalledWhenNeeded() {
        return Optional.empty();
    }

    /** The compiler or interpreter and its version, as a report names it. */
    default Optional<String> toolchain() {
        return Optional.empty();
    }

    /** Changes whenever the same source would compile to something else. */
    String toolVersion();

    /** Returns the program's files by name. Confined code made them, so the host only ever passes them on. */
    Map<String, byte[]> compile(Source source, Sandbox sandbox) throws CompileException;

    /** A plain run of the files in that folder. Settings are system properties in Java, else environment variables. */
    Job run(Path folder, Limits limits, Map<String, String> settings, Sandbox sandbox);

    /**
     * A run that leaves its {@link Work}; empty where work cannot be counted.
     *
     * @param handicapped whether threads get unequal turns, which shows up any that only spin
     */
    Optional<Job> count(Path folder, Limits limits, boolean handicapped, Sandbox sandbox);

    /** Leaves the same count as {@link #count}: sooner if the run is short, and later if it is long. */
    default Optional<Job> countShortRun(Path folder, Limits limits, boolean handicapped, Sandbox sandbox) {
        return Optional.empty();
    }

    /** What a run that ended in an error or a signal died of, if the language can tell. */
    Optional<Crash> diagnose(Outcome outcome);

    /** Lines that may be why it crashed or answered wrongly, the likeliest first. It may build and run it again. */
    default List<Clue> investigate(Inquest inquest) throws CompileException {
        return List.of();
    }

    Scale scale();

    /** A program that reads n and prints the sum of the numbers below it, using a loop. */
    String selfTest();
}
