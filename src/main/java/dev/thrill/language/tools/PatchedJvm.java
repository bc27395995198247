package dev.thrill.language.tools;

import dev.thrill.language.bytecode.JdkPatcher;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Counts the work of a program that {@link BaseJvm#COUNTING} cannot run, and takes twice as long to start. Like that
 * one it lacks {@code sun.misc.Unsafe}, which could write to the counter.
 */
public final class PatchedJvm {
    private static final String JAR = "base.jar";

    private PatchedJvm() {}

    public static Job job(List<String> arguments, Limits limits) {
        Path patch = Toolbox.entry(
                        "java-counting-patch", List.of(JavaTools.VERSION), () -> Map.of(JAR, JdkPatcher.jar(false)))
                .resolve(JAR);
        List<String> all =
                new ArrayList<>(List.of("--patch-module", "java.base=/box/" + JAR, "--limit-modules", "java.se"));
        all.addAll(arguments);
        return Jdk.job(all, limits).mount(patch, "/box/" + JAR);
    }
}
