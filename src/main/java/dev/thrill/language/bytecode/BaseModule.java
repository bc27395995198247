package dev.thrill.language.bytecode;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The running JDK's {@code java.base}. It is read from the JDK itself, since many are installed without jmods. */
public final class BaseModule {
    private static final String MADE_BY_JLINK = "jdk/internal/module/SystemModules$";

    private BaseModule() {}

    /** As jlink takes it. */
    public static byte[] jar() throws IOException {
        return Jars.pack(files(), "");
    }

    /** By path, in order. */
    static Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
        try (Stream<Path> all = Files.walk(base)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String entry = base.relativize(file).toString();
                if (!entry.startsWith(MADE_BY_JLINK)) {
                    files.put(entry, Files.readAllBytes(file));
                }
            }
        }
        return files;
    }
}
