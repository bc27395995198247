package dev.thrill.lecture.timing;

import dev.thrill.grading.Workbench;
import dev.thrill.grading.log.Fault;
import dev.thrill.grading.measure.Faults;
import dev.thrill.language.CompileException;
import dev.thrill.language.Program;
import dev.thrill.problem.InputSpec;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Times one problem's programs on its inputs, with start-up taken out. Several may run at once on one input. */
public final class ProgramTimer implements AutoCloseable {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    /** The same for everyone, so that a lecture or a report can be repeated. */
    public static final long SEED = 1;

    private static final int START_UP_RUNS = 3;
    private static final double START_UP_LIMIT_SECONDS = 60;
    private static final long LARGE_INPUT_BYTES = 16 << 20;
    private static final long CONFINED_BYTES = 2L << 30;

    record Prepared(Program program, double startUpSeconds) {}

    private final Problem problem;
    private final Workbench workbench;
    private final long memoryBytes;
    private final Map<String, Prepared> prepared = new ConcurrentHashMap<>();
    private final Map<InputSpec, Path> inputs = new HashMap<>();

    public ProgramTimer(Sandbox sandbox, Problem problem) {
        this.problem = problem;
        workbench = new Workbench(sandbox);
        // A server has other work to do; a laptop is the lecturer's own.
        memoryBytes = sandbox.confines() ? CONFINED_BYTES : Math.max(CONFINED_BYTES, installedMemory() / 2);
    }

    public static long installedMemory() {
        return ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                .getTotalMemorySize();
    }

    public Problem problem() {
        return problem;
    }

    /** The generated input. A large one lasts only until another is made. */
    public synchronized Path input(InputSpec spec) {
        if (!inputs.containsKey(spec)) {
            inputs.values().removeIf(ProgramTimer::deletedIfLarge);
        }
        return inputs.computeIfAbsent(spec, wanted -> workbench.generate(problem, wanted, SEED));
    }

    /** Compiles it and measures its start-up, unless that has been done. */
    public void prepare(Contender contender) {
        prepared(contender);
    }

    public Timing time(Contender contender, Path input, double limitSeconds, Map<String, String> properties) {
        Prepared ready = prepared(contender);
        return time(ready, input, limitSeconds, properties, outcome -> null);
    }

    Timing time(
            Prepared ready,
            Path input,
            double limitSeconds,
            Map<String, String> properties,
            Function<Outcome, @Nullable Long> operations) {
        Limits limits = Limits.of(limitSeconds * CORES + 1, memoryBytes).withWall(limitSeconds);
        Outcome outcome = workbench.run(ready.program(), input, limits, properties);
        Optional<Fault> fault = Faults.of(outcome, ready.program().language(), limits);
        return Timing.of(outcome, fault, ready.startUpSeconds(), operations.apply(outcome));
    }

    @Override
    public void close() {
        workbench.close();
    }

    Prepared prepared(Contender contender) {
        Prepared known = prepared.get(contender.id());
        if (known != null) {
            return known;
        }
        Program program = compile(contender);
        Path tiny = tinyInput();
        double startUp = START_UP_LIMIT_SECONDS;
        for (int i = 0; i < START_UP_RUNS; i++) {
            Timing timing = time(new Prepared(program, 0), tiny, START_UP_LIMIT_SECONDS, Map.of(), outcome -> null);
            if (!timing.answered()) {
                throw new RunException(contender.label() + " cannot start: it " + timing.fault() + ".");
            }
            startUp = Math.min(startUp, timing.wallSeconds());
        }
        if (contender.code() instanceof Contender.Submitted) {
            // A table that a submission builds whatever n is belongs to its time.
            startUp = Math.min(startUp, prepared(Contender.of(problem.step(0))).startUpSeconds());
        }
        Prepared fresh = new Prepared(program, startUp);
        prepared.put(contender.id(), fresh);
        return fresh;
    }

    /** Unlike {@link #input}, it never displaces an input that is about to be used. */
    private synchronized Path tinyInput() {
        return inputs.computeIfAbsent(
                problem.ordinaryInput(problem.sweep().baseline()), spec -> workbench.generate(problem, spec, SEED));
    }

    private Program compile(Contender contender) {
        if (contender.code() instanceof Contender.Submitted submitted) {
            try {
                return workbench.compile(submitted.source());
            } catch (CompileException e) {
                throw new RunException(contender.label() + " does not compile on this machine.", e);
            }
        }
        return workbench.trusted(((Contender.Shipped) contender.code()).file());
    }

    private static boolean deletedIfLarge(Path input) {
        try {
            return Files.size(input) > LARGE_INPUT_BYTES && Files.deleteIfExists(input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
