package dev.thrill.language.tools;

import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compiles one of Thrill's own C files for this machine, once. */
public final class NativeTools {
    static final Limits BUILDING = Limits.of(120, 2048 * Limits.MIB).withFiles(256 * Limits.MIB);

    private static final String BUILT = "built";

    private NativeTools() {}

    /** The first file is compiled, and may include the others. */
    public static Path build(List<String> files, List<String> options, Sandbox sandbox) {
        String file = files.get(0);
        Path gcc = Host.program("gcc").orElse(Path.of("/usr/bin/gcc"));
        List<String> command = new ArrayList<>(List.of(gcc.toString(), "-O2", "-o", BUILT, "/box/" + file));
        command.addAll(options);
        List<String> ingredients = new ArrayList<>(List.of(Toolbox.stamp(gcc), command.toString()));
        files.forEach(each -> ingredients.add(Toolbox.resource("native/" + each)));
        return Toolbox.entry(file.replace(".c", ""), ingredients, () -> {
                    try (Scratch folder = Scratch.folder()) {
                        Job job = Job.of(command, BUILDING).startingProcesses().keep(BUILT);
                        files.forEach(each -> job.mount(
                                folder.write("source", Toolbox.resourceBytes("native/" + each)), "/box/" + each));
                        Outcome outcome = sandbox.run(job);
                        if (!outcome.succeeded()) {
                            throw new IOException(outcome.ending() + " " + Printable.of(outcome.errorOutput(), 1000));
                        }
                        return outcome.kept();
                    }
                })
                .resolve(BUILT);
    }
}
