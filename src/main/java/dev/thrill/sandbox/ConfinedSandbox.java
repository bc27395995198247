package dev.thrill.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Runs each job under bubblewrap and the supervisor. */
final class ConfinedSandbox implements Sandbox {
    /** How long past its wall limit a run may be before the supervisor itself is taken to be stuck. */
    private static final long GRACE_SECONDS = 30;

    /** The supervisor gives a program that is starved of cores this many times its wall limit. */
    private static final int STARVED_FACTOR = 4;

    @Override
    public Optional<String> fault() {
        if (!Host.LINUX) {
            return Optional.of("Programs can be confined only on Linux. To practise on your own code here, use"
                    + " thrill grade --no-sandbox.");
        }
        try {
            Outcome outcome = run(Job.of(List.of("/usr/bin/env"), Limits.of(5, 64 * Limits.MIB)));
            return outcome.succeeded()
                    ? Optional.empty()
                    : Optional.of("A trivial program ended as " + outcome.ending() + " " + outcome.status() + ".");
        } catch (SandboxException e) {
            String reason = String.valueOf(e.getMessage());
            return Optional.of((reason + " " + remedy(reason)).strip());
        }
    }

    static String remedy(String reason) {
        if (reason.contains("Unknown option")) {
            return "Install bubblewrap 0.7 or later.";
        }
        if (reason.contains("mount proc")) {
            return "The container hides parts of /proc. Start it with --security-opt systempaths=unconfined.";
        }
        if (reason.contains("Can't find source path")) {
            return "User " + Host.UNPRIVILEGED_ID + " must be able to reach that path. Name a scratch folder outside"
                    + " any private one in THRILL_SCRATCH, and a JDK outside any in JAVA_HOME.";
        }
        if (reason.contains("bwrap:")) {
            return "It needs unprivileged user namespaces. Set the sysctl user.max_user_namespaces above 0, and where"
                    + " they exist kernel.unprivileged_userns_clone=1 and"
                    + " kernel.apparmor_restrict_unprivileged_userns=0. In a container, see docker-compose.yml.";
        }
        return "";
    }

    @Override
    public boolean confines() {
        return true;
    }

    @Override
    public Outcome run(Job job) {
        try (Scratch folder = Scratch.folder()) {
            Path output = job.output == null ? folder.fresh("output") : job.output;
            Path status = folder.fresh("status");
            ProcessBuilder builder = new ProcessBuilder(Bubblewrap.command(job, Supervisor.program(), folder))
                    .directory(folder.path().toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(status.toFile());
            builder.environment().clear();
            await(builder.start(), job.limits);
            return new StatusStream(Files.readAllBytes(status))
                    .outcome(job.kept, job.output == null ? Files.readAllBytes(output) : new byte[0]);
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The run was stopped");
            }
            throw new SandboxException("Cannot run in the sandbox", e);
        }
    }

    private static void await(Process process, Limits limits) {
        try {
            if (!process.waitFor((long) (STARVED_FACTOR * limits.wallSeconds()) + GRACE_SECONDS, TimeUnit.SECONDS)) {
                throw new SandboxException("The sandbox did not end at its time limit");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was stopped");
        } finally {
            process.destroyForcibly();
        }
    }
}
