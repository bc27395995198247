package dev.thrill.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Things that are built once for a machine and kept on disk. Any of them may be deleted, and is then built again. */
public final class Toolbox {
    private static final Map<String, Object> BUILDING = new ConcurrentHashMap<>();

    /** Makes the files of an entry, by name. */
    @FunctionalInterface
    public interface Builder {
        Map<String, byte[]> build() throws IOException;
    }

    private Toolbox() {}

    /** The folder of an entry, built now if no earlier one had the same ingredients. */
    public static Path entry(String name, List<String> ingredients, Builder builder) {
        try {
            Path entry = place(name, ingredients);
            synchronized (BUILDING.computeIfAbsent(entry.toString(), key -> new Object())) {
                if (!Files.isDirectory(entry)) {
                    store(builder.build(), entry);
                    // Its files, of up to 125 MB, passed through the heap, which an idle server would never shrink.
                    System.gc();
                }
            }
            return entry;
        } catch (IOException e) {
            throw new SandboxException("Cannot prepare " + name, e);
        }
    }

    /** The folder of an entry, if it has been built. */
    public static Optional<Path> existing(String name, List<String> ingredients) {
        try {
            return Optional.of(place(name, ingredients)).filter(Files::isDirectory);
        } catch (IOException e) {
            throw new SandboxException("Cannot look for " + name, e);
        }
    }

    /** A text that is packed with Thrill. */
    public static String resource(String name) {
        return new String(resourceBytes(name), StandardCharsets.UTF_8);
    }

    public static byte[] resourceBytes(String name) {
        try (InputStream stream = Toolbox.class.getClassLoader().getResourceAsStream(name)) {
            if (stream == null) {
                throw new SandboxException(name + " is missing from this build");
            }
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new SandboxException("Cannot read " + name, e);
        }
    }

    /** Changes when the installed program does. */
    public static String stamp(Path program) {
        try {
            return program.toRealPath() + " " + Files.size(program) + " "
                    + Files.getLastModifiedTime(program).toMillis();
        } catch (IOException e) {
            return program + " is absent";
        }
    }

    private static Path place(String name, List<String> ingredients) throws IOException {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(String.join("\0", ingredients).getBytes(StandardCharsets.UTF_8));
            return location().resolve(name + "-" + HexFormat.of().formatHex(digest, 0, 16));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    /** An entry appears whole or not at all. Of two processes that build the same one, the first to finish wins. */
    private static void store(Map<String, byte[]> files, Path entry) throws IOException {
        Path partial = Files.createTempDirectory(entry.getParent(), "partial-");
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Host.permit(Files.write(partial.resolve(file.getKey()), file.getValue()), "rwxr-xr-x");
            }
            Files.move(partial, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Host.deleteTree(partial);
            if (!Files.isDirectory(entry)) {
                throw e;
            }
        }
    }

    /** Where entries are kept: {@code THRILL_CACHE}, or else the user's cache folder. */
    public static Path location() throws IOException {
        String chosen = System.getenv("THRILL_CACHE");
        if (chosen != null) {
            return Files.createDirectories(Path.of(chosen).toAbsolutePath());
        }
        String caches = System.getenv("XDG_CACHE_HOME");
        Path usual = (caches == null ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(caches))
                .resolve("thrill");
        // A service account may have no home to write in.
        boolean usable =
                usual.isAbsolute() && (Files.isWritable(usual) || usual.toFile().mkdirs());
        return usable
                ? usual
                : Files.createDirectories(ScratchSpace.machineWide().resolve("cache"));
    }
}
