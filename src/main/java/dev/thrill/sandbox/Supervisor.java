package dev.thrill.sandbox;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds {@code native/supervisor.c} for this machine. */
final class Supervisor {
    private static final List<String> SOURCES = List.of("supervisor.c", "filter.h", "folder.h", "gauge.h", "usage.h");
    private static final String NAME = "supervisor";

    private static @Nullable Path built;

    private Supervisor() {}

    static synchronized Path program() {
        if (built == null || !Files.exists(built)) {
            List<String> ingredients = new ArrayList<>(List.of(System.getProperty("os.arch"), "-static"));
            SOURCES.forEach(name -> ingredients.add(Toolbox.resource("native/" + name)));
            built = Toolbox.entry(NAME, ingredients, Supervisor::compile).resolve(NAME);
        }
        return built;
    }

    private static Map<String, byte[]> compile() throws IOException {
        try (Scratch folder = Scratch.folder()) {
            for (String name : SOURCES) {
                Files.write(folder.path().resolve(name), Toolbox.resourceBytes("native/" + name));
            }
            // Linked whole it starts sooner, where the host has the library for that.
            Optional<String> refusal =
                    gcc(folder, "-static").isEmpty() ? Optional.empty() : gcc(folder, "-shared-libgcc");
            if (refusal.isPresent()) {
                throw new IOException(Printable.of(refusal.get(), 1000) + "\nIt needs the C headers: "
                        + Host.installCommand("libc6-dev"));
            }
            return Map.of(NAME, Files.readAllBytes(folder.path().resolve(NAME)));
        }
    }

    /** What it said, if it failed. */
    private static Optional<String> gcc(Scratch folder, String linking) throws IOException {
        Process gcc = new ProcessBuilder(
                        Bubblewrap.tool("gcc", "gcc libc6-dev"), "-O2", linking, "-o", NAME, SOURCES.get(0))
                .directory(folder.path().toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(gcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return gcc.onExit().join().exitValue() == 0 ? Optional.empty() : Optional.of(said);
    }
}
