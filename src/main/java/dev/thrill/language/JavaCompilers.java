package dev.thrill.language;

import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.language.bytecode.Wire;
import dev.thrill.language.tools.JavaTools;
import dev.thrill.sandbox.Ending;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Residents;
import dev.thrill.sandbox.Sandbox;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compiles Java in a resident JVM. What that cannot finish gets a JVM of its own, whose limits tell why. */
final class JavaCompilers {
    private static final Duration DEADLINE = Duration.ofSeconds(5);
    private static final List<String> OPTIONS = List.of("-Xss64m", "-Xmn32m", "-XX:-BytecodeVerificationRemote");

    private JavaCompilers() {}

    static Map<String, byte[]> compile(Source source, Language java, Sandbox sandbox) throws CompileException {
        Optional<Outcome> outcome = byResident(source, java, sandbox);
        return outcome.isPresent()
                ? Compilation.products(outcome.get(), ToolClasses.PLAIN_JAR, source)
                : Compilation.run(source, java, sandbox, ToolClasses.PLAIN_JAR, paths -> alone(paths, sandbox));
    }

    private static Optional<Outcome> byResident(Source source, Language java, Sandbox sandbox) {
        Map<String, byte[]> sources = new LinkedHashMap<>();
        Compilation.files(source, java)
                .forEach((path, text) -> sources.put(path, text.getBytes(StandardCharsets.UTF_8)));
        List<String> server = List.of(ToolClasses.COMPILE_SERVER);
        return Residents.ask(sandbox, "javac", () -> job(server, Residents.LIMITS, sandbox), DEADLINE, (to, from) -> {
            Wire.write(to, sources);
            String said = Wire.text(from);
            Map<String, byte[]> made = Wire.files(from);
            made.keySet().retainAll(ToolClasses.COMPILED);
            return new Outcome(Ending.EXITED, made.isEmpty() ? 1 : 0, 0, 0, 0, 0, 0, 0, new byte[0], said, made);
        });
    }

    private static Job alone(List<String> paths, Sandbox sandbox) {
        List<String> command = new ArrayList<>(List.of(ToolClasses.DRIVER, Program.INSIDE));
        paths.forEach(path -> command.add(path.substring(Program.INSIDE.length() + 1)));
        return job(command, Compilation.LIMITS, sandbox)
                .keep(ToolClasses.COUNTED_JAR)
                .keep(ToolClasses.PLACES);
    }

    private static Job job(List<String> command, Limits limits, Sandbox sandbox) {
        return JavaTools.tool(OPTIONS, command, limits, sandbox);
    }
}
