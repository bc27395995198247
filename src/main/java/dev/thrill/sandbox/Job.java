package dev.thrill.sandbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command to run in an empty working folder, and all that it may see besides the system's own programs. */
public final class Job {
    /** Stands, in an argument or a variable, for the number of cores that the program is told of. */
    public static final String CORES = "{cores}";

    /** A pinned program is told of the same number everywhere, so that it makes the same threads on every worker. */
    private static final int CORES_SHOWN_WHEN_PINNED = 4;

    /** What the supervisor does about threads. It knows these by their order. */
    public enum Threads {
        IGNORE,
        /** Samples how many are ready to run, and how fast the core of a lone one is. */
        WATCH,
        /** Gives them unequal priorities on one core. */
        HANDICAP
    }

    final List<String> command;
    final Map<String, Path> mounts = new LinkedHashMap<>();
    final List<Path> installed = new ArrayList<>();
    final Map<String, String> environment = new LinkedHashMap<>();
    final List<String> kept = new ArrayList<>();
    Limits limits;
    List<Integer> cores = List.of();
    boolean onOneCore;
    boolean startsProcesses;
    Threads threads = Threads.IGNORE;
    int sampleMillis = 10;

    @Nullable
    Path input;

    @Nullable
    Path output;

    private Job(List<String> command, Limits limits) {
        this.command = new ArrayList<>(command);
        this.limits = limits;
    }

    /** The command's first word is an absolute path. */
    public static Job of(List<String> command, Limits limits) {
        return new Job(command, limits);
    }

    /** Adds to the end of the command. */
    public Job arguments(List<String> more) {
        command.addAll(more);
        return this;
    }

    /** Shows a file or folder, read-only, at a path under {@code /box} or in place of another file. */
    public Job mount(Path host, String inside) {
        mounts.put(inside, host);
        return this;
    }

    /** Shows installed software, such as a JDK, at its own path, with any links that lead to it. It may be absent. */
    public Job installed(Path path) {
        installed.add(path);
        return this;
    }

    public Job input(Path file) {
        input = file;
        return this;
    }

    /** Sends standard output to this file, for output too large to hold in memory. */
    public Job output(Path file) {
        output = file;
        return this;
    }

    /** Asks for the bytes of a file that the program leaves in its working folder. */
    public Job keep(String name) {
        kept.add(name);
        return this;
    }

    public Job env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Lowers the limit on resident memory, which the program itself is not told of. */
    public Job residentAtMost(long bytes) {
        limits = limits.withMemory(Math.min(bytes, limits.memoryBytes()));
        return this;
    }

    /** For compilers, which are several programs. */
    public Job startingProcesses() {
        startsProcesses = true;
        return this;
    }

    public Job threads(Threads treatment) {
        threads = treatment;
        onOneCore |= treatment == Threads.HANDICAP;
        return this;
    }

    /** Uses only the first of the cores that it is pinned to. */
    public Job onOneCore() {
        onOneCore = true;
        return this;
    }

    /** For a tool of our own that mostly waits, where watching it closely would take time from the runs beside it. */
    Job seldomSampled() {
        sampleMillis = 500;
        return this;
    }

    Job pinnedTo(List<Integer> chosen) {
        cores = chosen;
        return this;
    }

    int coresShown() {
        return cores.isEmpty() ? Runtime.getRuntime().availableProcessors() : CORES_SHOWN_WHEN_PINNED;
    }

    String filledIn(String text) {
        return text.replace(CORES, String.valueOf(coresShown()));
    }
}
