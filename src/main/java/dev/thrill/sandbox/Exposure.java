package dev.thrill.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** When Thrill is root, the sandbox is set up by a user who cannot enter root's folders. This brings files to it. */
final class Exposure {
    private static final Map<String, Path> BROUGHT = new HashMap<>();

    private Exposure() {}

    /** A path with the same content that the sandbox's user can read. */
    static Path of(Path path) throws IOException {
        if (!Host.ROOT) {
            return path.toAbsolutePath();
        }
        if (!path.startsWith(ScratchSpace.own())) {
            return brought(path.toRealPath());
        }
        for (Path each : tree(path)) {
            if (!isPublic(each)) {
                Host.permit(each, "rwxr-xr-x");
            }
        }
        return path;
    }

    private static synchronized Path brought(Path original) throws IOException {
        String version = Toolbox.stamp(original);
        Path known = BROUGHT.get(version);
        if (known != null && Files.exists(known)) {
            return known;
        }
        Path copy = Scratch.folder().fresh("brought");
        for (Path each : tree(original)) {
            bring(each, copy.resolve(original.relativize(each)));
        }
        BROUGHT.put(version, copy);
        return copy;
    }

    private static void bring(Path original, Path copy) throws IOException {
        if (Files.isRegularFile(original) && isPublic(original) && linked(original.toRealPath(), copy)) {
            return;
        }
        Files.copy(original, copy, StandardCopyOption.COPY_ATTRIBUTES);
        Host.permit(copy, "rwxr-xr-x");
    }

    private static boolean linked(Path original, Path link) {
        try {
            Files.createLink(link, original);
            return true;
        } catch (IOException onAnotherFileSystem) {
            return false;
        }
    }

    private static boolean isPublic(Path path) throws IOException {
        return Files.getPosixFilePermissions(path).contains(PosixFilePermission.OTHERS_READ);
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.toList();
        }
    }
}
