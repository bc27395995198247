package dev.thrill.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Runs a job as an ordinary process, with only the limits that Java can watch on any system. */
final class UnconfinedSandbox implements Sandbox {
    private static final int SAMPLE_MILLISECONDS = 5;
    private static final int ERROR_BYTES = 32_768;

    /** The JVM reports a death by signal as this plus the signal's number. */
    private static final int SIGNALLED = 128;

    @Override
    public Optional<String> fault() {
        return Optional.empty();
    }

    @Override
    public boolean confines() {
        return false;
    }

    @Override
    public Outcome run(Job job) {
        try (Scratch streams = Scratch.folder();
                Scratch working = Scratch.folder()) {
            Path output = job.output == null ? streams.fresh("output") : job.output;
            Path errors = streams.fresh("errors");
            Path input = job.input == null ? streams.write("input", new byte[0]) : job.input;
            ProcessBuilder builder = new ProcessBuilder(
                            job.command.stream().map(word -> onHost(word, job)).toList())
                    .directory(working.path().toFile())
                    .redirectInput(input.toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile());
            job.environment.forEach((name, value) -> builder.environment().put(name, onHost(value, job)));
            Watched watched = watch(builder, job.limits, output);
            Map<String, byte[]> kept = new HashMap<>();
            for (String name : job.kept) {
                if (Files.isRegularFile(working.path().resolve(name))) {
                    kept.put(name, Files.readAllBytes(working.path().resolve(name)));
                }
            }
            return new Outcome(
                    watched.ending(),
                    watched.status(),
                    watched.seconds(),
                    watched.seconds(),
                    watched.peakBytes(),
                    0,
                    0,
                    0,
                    job.output == null ? start(output, job.limits.outputBytes()) : new byte[0],
                    new String(start(errors, ERROR_BYTES), StandardCharsets.UTF_8),
                    kept);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was stopped");
        } catch (IOException e) {
            throw new SandboxException("Cannot run " + job.command.get(0), e);
        }
    }

    private record Watched(Ending ending, int status, double seconds, long peakBytes) {}

    private static Watched watch(ProcessBuilder builder, Limits limits, Path output)
            throws IOException, InterruptedException {
        Process process = builder.start();
        long start = System.nanoTime();
        Thread stopper = new Thread(() -> stop(process));
        Runtime.getRuntime().addShutdownHook(stopper);
        try {
            long peak = 0;
            while (true) {
                boolean ended = process.waitFor(SAMPLE_MILLISECONDS, TimeUnit.MILLISECONDS);
                double seconds = (System.nanoTime() - start) / 1e9;
                peak = Math.max(peak, peakBytes(process));
                if (Files.size(output) > limits.outputBytes()) {
                    return new Watched(Ending.OUTPUT_LIMIT, 0, seconds, peak);
                } else if (peak > limits.memoryBytes()) {
                    return new Watched(Ending.MEMORY_LIMIT, 0, seconds, peak);
                } else if (ended) {
                    int status = process.exitValue();
                    return Host.POSIX && SIGNALLED < status && status < SIGNALLED + 32
                            ? new Watched(Ending.SIGNALLED, status - SIGNALLED, seconds, peak)
                            : new Watched(Ending.EXITED, status, seconds, peak);
                } else if (seconds > Math.min(limits.wallSeconds(), 2 * limits.cpuSeconds())) {
                    return new Watched(Ending.CPU_LIMIT, 0, seconds, peak);
                }
            }
        } finally {
            stop(process);
            forget(stopper);
        }
    }

    private static void stop(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private static void forget(Thread stopper) {
        try {
            Runtime.getRuntime().removeShutdownHook(stopper);
        } catch (IllegalStateException shuttingDown) {
            throw new CancellationException("The run was stopped");
        }
    }

    /** Only Linux tells it, and only while the process lives. */
    private static long peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException unknown) {
            return 0;
        }
    }

    private static String onHost(String word, Job job) {
        String replaced = job.filledIn(word);
        for (Map.Entry<String, Path> mount : job.mounts.entrySet()) {
            replaced = replaced.replace(
                    mount.getKey(), mount.getValue().toAbsolutePath().toString());
        }
        return replaced;
    }

    private static byte[] start(Path file, long bytes) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes((int) Math.min(bytes, Integer.MAX_VALUE - 8));
        }
    }
}
