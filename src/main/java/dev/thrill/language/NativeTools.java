package dev.thrill.language;

import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.Job;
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
final class NativeTools {
    private static final String BUILT = "built";

    private NativeTools() {}

    static Path build(String file, List<String> options, Sandbox sandbox) {
        Path gcc = Host.program("gcc").orElse(Path.of("/usr/bin/gcc"));
        List<String> command = new ArrayList<>(List.of(gcc.toString(), "-O2", "-o", BUILT, "/box/" + file));
        command.addAll(options);
        List<String> ingredients = List.of(Toolbox.resource("native/" + file), Toolbox.stamp(gcc), command.toString());
        return Toolbox.entry(file.replace(".c", ""), ingredients, () -> {
                    try (Scratch folder = Scratch.folder()) {
                        Outcome outcome = sandbox.run(Job.of(command, Compilation.LIMITS)
                                .mount(folder.write("source", Toolbox.resourceBytes("native/" + file)), "/box/" + file)
                                .startingProcesses()
                                .keep(BUILT));
                        if (!outcome.succeeded()) {
                            throw new IOException(outcome.ending() + " " + Printable.of(outcome.errorOutput(), 1000));
                        }
                        return outcome.kept();
                    }
                })
                .resolve(BUILT);
    }
}
