package dev.thrill.language;

import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.language.bytecode.Wire;
import dev.thrill.language.tools.JavaTools;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Residents;
import dev.thrill.sandbox.Sandbox;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Pipes requests through two Java programs in one resident JVM. It is for a problem set's, never a student's. */
public final class JavaPipe {
    private static final Duration DEADLINE = Duration.ofSeconds(10);
    private static final String FIRST = "/box/first.jar";
    private static final String SECOND = "/box/second.jar";

    private JavaPipe() {}

    /** What the second printed, with the first's output left in a file. Empty if these two cannot be run so. */
    public static Optional<byte[]> run(Program first, Program second, String request, Path between, Sandbox sandbox) {
        if (!(first.language() instanceof JavaLanguage && second.language() instanceof JavaLanguage)) {
            return Optional.empty();
        }
        String name = first.folder() + " " + second.folder();
        return Residents.ask(sandbox, name, () -> job(first, second, sandbox), DEADLINE, (to, from) -> {
            Wire.write(to, request);
            try (OutputStream file = Files.newOutputStream(between)) {
                Wire.copy(from, file);
            }
            return Wire.bytes(from);
        });
    }

    private static Job job(Program first, Program second, Sandbox sandbox) {
        // Each request loads the programs afresh, and would otherwise spend most of its time in the interpreter.
        List<String> options = List.of("-Xss256m", "-Xmn32m", "-Dthreads=1", "-XX:Tier3BackEdgeThreshold=2000");
        return JavaTools.tool(options, List.of(ToolClasses.PIPE_SERVER, FIRST, SECOND), Residents.LIMITS, sandbox)
                .mount(first.folder().resolve(ToolClasses.PLAIN_JAR), FIRST)
                .mount(second.folder().resolve(ToolClasses.PLAIN_JAR), SECOND);
    }
}
