package dev.thrill.language.tools;

import dev.thrill.language.bytecode.JdkPatcher;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A JVM whose java.base counts its work. Neither of the two kinds has {@code sun.misc.Unsafe}, which could write to
 * the counter.
 */
public final class CountingJvm {
    private static final String JAR = "base.jar";
    private static final String IMAGE = "modules";

    private CountingJvm() {}

    /** A linked image starts in half the time of a patched JDK, but holds only java.base and needs a mount. */
    public static Job job(List<String> arguments, Limits limits, boolean baseOnly, Sandbox sandbox) {
        List<String> version = List.of(JavaTools.VERSION);
        if (baseOnly && sandbox.confines()) {
            Path image = Toolbox.entry("java-counting-image", version, () -> link(sandbox))
                    .resolve(IMAGE);
            if (Files.exists(image)) {
                return JavaTools.quickJvm(
                        "java-counting-archive",
                        job -> job.mount(image, Jdk.image().toString()),
                        arguments,
                        limits,
                        sandbox);
            }
        }
        Path patch = Toolbox.entry("java-counting-patch", version, () -> Map.of(JAR, JdkPatcher.jar(false)))
                .resolve(JAR);
        List<String> all =
                new ArrayList<>(List.of("--patch-module", "java.base=/box/" + JAR, "--limit-modules", "java.se"));
        all.addAll(arguments);
        return Jdk.job(all, limits).mount(patch, "/box/" + JAR);
    }

    /** Empty on a JDK that cannot link one. */
    private static Map<String, byte[]> link(Sandbox sandbox) throws IOException {
        String linked = "linked/lib/" + IMAGE;
        List<String> jlink = List.of(
                "-XX:TieredStopAtLevel=1",
                "-Xmx1g",
                "-m",
                "jdk.jlink/jdk.tools.jlink.internal.Main",
                "--module-path",
                "/box/" + JAR,
                "--add-modules",
                "java.base",
                "--disable-plugin",
                "generate-jli-classes",
                "--output",
                "linked");
        try (Scratch folder = Scratch.folder()) {
            Outcome outcome = sandbox.run(Jdk.job(jlink, NativeTools.BUILDING)
                    .mount(folder.write("base", JdkPatcher.jar(true)), "/box/" + JAR)
                    .keep(linked));
            byte[] image = outcome.kept().get(linked);
            return outcome.succeeded() && image != null ? Map.of(IMAGE, image) : Map.of();
        }
    }
}
