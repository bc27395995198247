package dev.thrill.operation.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One running {@code thrill} process, with everything that it prints in a file. */
public record Node(Process process, Path log) {
    private static final Pattern SERVING = Pattern.compile("Thrill is serving at (\\S+)\\n");

    public String output() throws IOException {
        return Files.readString(log);
    }

    /** Waits until the process has printed this text. */
    public Node printed(String text) throws Exception {
        Wait.until("`" + text + "` in " + log, () -> {
            boolean alive = process.isAlive();
            boolean found = output().contains(text);
            if (!found && !alive) {
                throw new AssertionError("It ended without printing `" + text + "`:\n" + output());
            }
            return found;
        });
        return this;
    }

    /** Waits until the server is up. */
    public Api api() throws Exception {
        printed("Thrill is serving at");
        Matcher address = SERVING.matcher(output());
        if (!address.find()) {
            throw new AssertionError(output());
        }
        return new Api(URI.create(address.group(1)));
    }

    public int exitStatus() throws Exception {
        if (!process.waitFor(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw new AssertionError("It did not end:\n" + output());
        }
        return process.exitValue();
    }

    /** As {@code kill -9}. Returns the children that it had, which ought to die with it. */
    public List<ProcessHandle> kill() {
        if (!process.isAlive()) {
            // Its id may be another process's by now, and onExit would wait for that one.
            return List.of();
        }
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        return children;
    }

    public void stop() throws Exception {
        process.destroy();
        exitStatus();
    }

    public void signal(String name) throws Exception {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                .start()
                .waitFor();
    }

    /** A line of {@code /proc/PID/status}, such as VmRSS or VmHWM. */
    public static long mebibytes(ProcessHandle process, String field) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                        .filter(line -> line.startsWith(field + ":"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum()
                / 1024;
    }

    /** A dead process that nothing has reaped yet is still listed, but has no command. */
    public static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
