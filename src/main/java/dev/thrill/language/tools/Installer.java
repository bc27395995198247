package dev.thrill.language.tools;

import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.SandboxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Installs a tool as the launcher does, where Thrill may do so without asking: as root, unless that is turned off. */
public final class Installer {
    private static final int MOST_MINUTES = 15;

    private Installer() {}

    public static boolean isAllowed() {
        return Host.ROOT
                && System.getenv().getOrDefault("THRILL_NO_INSTALL", "").isEmpty()
                && script().isPresent();
    }

    /** Does nothing if it is there. The package manager speaks on standard error. */
    public static synchronized void install(String tool) {
        List<String> command = List.of(
                "bash",
                "-c",
                ". \"$0\" && install_missing \"$1\" </dev/null",
                script().orElseThrow().toString(),
                tool);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            // It is never killed, since that could leave the system's packages half changed.
            if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
                throw new SandboxException("Installing " + tool + " has taken over " + MOST_MINUTES + " minutes");
            }
        } catch (IOException e) {
            throw new SandboxException("Cannot install " + tool, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Installing was stopped");
        }
    }

    /** Only the launcher names a home. */
    private static Optional<Path> script() {
        return Optional.ofNullable(System.getProperty("thrill.home"))
                .map(home -> Path.of(home, "scripts", "install.sh"))
                .filter(Files::isRegularFile);
    }
}
