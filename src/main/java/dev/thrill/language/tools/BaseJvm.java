package dev.thrill.language.tools;

import dev.thrill.language.bytecode.BaseModule;
import dev.thrill.language.bytecode.JdkPatcher;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A JVM that holds only {@code java.base}. Setting up the other modules is over a quarter of a short run. */
public enum BaseJvm {
    PLAIN,
    COUNTING;

    private static final String JAR = "/box/base.jar";
    private static final String IMAGE = "modules";

    /** Empty without the sandbox, which mounts its image over the JDK's, and on a JDK that cannot link one. */
    public Optional<Job> job(List<String> arguments, Limits limits, Sandbox sandbox) {
        if (!sandbox.confines()) {
            return Optional.empty();
        }
        String name = "java-" + name().toLowerCase(Locale.ROOT);
        return Optional.of(Toolbox.entry(name + "-image", List.of(JavaTools.VERSION), () -> link(sandbox))
                        .resolve(IMAGE))
                .filter(Files::exists)
                .map(image -> JavaTools.quickJvm(
                        name + "-archive",
                        job -> job.mount(image, Jdk.image().toString()),
                        arguments,
                        limits,
                        sandbox));
    }

    private Map<String, byte[]> link(Sandbox sandbox) throws IOException {
        String linked = "linked/lib/" + IMAGE;
        List<String> jlink = List.of(
                "-XX:TieredStopAtLevel=1",
                "-Xmx1g",
                "-m",
                "jdk.jlink/jdk.tools.jlink.internal.Main",
                "--module-path",
                JAR,
                "--add-modules",
                "java.base",
                "--disable-plugin",
                "generate-jli-classes",
                "--output",
                "linked");
        try (Scratch folder = Scratch.folder()) {
            Outcome outcome = sandbox.run(Jdk.job(jlink, NativeTools.BUILDING)
                    .mount(folder.write("base", this == COUNTING ? JdkPatcher.jar(true) : BaseModule.jar()), JAR)
                    .keep(linked));
            byte[] image = outcome.kept().get(linked);
            return outcome.succeeded() && image != null ? Map.of(IMAGE, image) : Map.of();
        }
    }
}
