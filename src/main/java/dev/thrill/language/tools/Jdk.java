package dev.thrill.language.tools;

import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.SandboxException;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The JDK that Thrill runs on, which also compiles and runs Java programs. */
public final class Jdk {
    private static final Path HOME = real(Path.of(System.getProperty("java.home")));

    /** The JVM's own notices must stay out of a program's output. */
    private static final List<String> OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+DisableAttachMechanism",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            "-Xlog:disable",
            "-XX:ActiveProcessorCount=" + Job.CORES,
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US");

    private Jdk() {}

    /** A job that runs {@code java} with these arguments. */
    public static Job job(List<String> arguments, Limits limits) {
        List<String> command = new ArrayList<>(List.of(HOME.resolve("bin/java").toString()));
        command.addAll(OPTIONS);
        command.addAll(arguments);
        Job job = Job.of(command, limits).installed(HOME);
        // Linux distributions keep the JDK's settings in a folder of its own under /etc.
        Path settings = real(HOME.resolve("conf/security/java.security"));
        if (settings.startsWith("/etc")) {
            job.installed(Path.of("/").resolve(settings.subpath(0, 2)));
        }
        return job;
    }

    /** The file that holds all of the JDK's classes. */
    static Path image() {
        return HOME.resolve("lib/modules");
    }

    static String version() {
        return Toolbox.stamp(image());
    }

    public static boolean hasCompiler() {
        return Files.exists(HOME.resolve("bin/javac")) || Files.exists(HOME.resolve("bin/javac.exe"));
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new SandboxException("This JDK is incomplete", e);
        }
    }
}
