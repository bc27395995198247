package dev.thrill.sandbox;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each process has one folder for its temporary files, and holds a lock in it for as long as it lives. */
final class ScratchSpace {
    private static final String PREFIX = "process-";
    private static final String OWN_PREFIX = PREFIX + ProcessHandle.current().pid() + "-";

    private static @Nullable Path own;

    @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"}) // Held so that the lock is not collected.
    private static @Nullable FileChannel alive;

    private ScratchSpace() {}

    static Path location() {
        return under(Objects.requireNonNullElse(System.getenv("THRILL_SCRATCH"), System.getProperty("java.io.tmpdir")));
    }

    /** The folder that all of this user's processes share, whatever scratch space each was given. */
    static Path machineWide() throws IOException {
        return claimed(under(System.getProperty("java.io.tmpdir")));
    }

    static synchronized Path own() throws IOException {
        if (own == null) {
            Path root = claimed(location());
            // One process at a time, so that none takes another's folder for abandoned before it is locked.
            try (FileChannel turn = FileChannel.open(root.resolve("sweep.lock"), CREATE, WRITE)) {
                turn.lock();
                removeAbandoned(root);
                Path folder = Files.createTempDirectory(root, OWN_PREFIX);
                FileChannel lock = FileChannel.open(folder.resolve("alive"), CREATE, WRITE);
                lock.lock();
                if (Host.ROOT) {
                    Files.setAttribute(folder, "unix:gid", Host.UNPRIVILEGED_ID);
                    Host.permit(folder, "rwx--x---");
                }
                Runtime.getRuntime().addShutdownHook(new Thread(() -> removeIfPossible(folder)));
                alive = lock;
                own = folder;
            }
        }
        return own;
    }

    private static Path under(String parent) {
        return Path.of(parent, "thrill-" + System.getProperty("user.name").replaceAll("\\W", "_"))
                .toAbsolutePath();
    }

    /** Anyone may make a name in the temporary folder, so ours is used only if it is really ours. */
    private static Path claimed(Path root) throws IOException {
        Files.createDirectories(root);
        if (!Files.isDirectory(root, NOFOLLOW_LINKS)
                || (Host.LINUX
                        && !Files.getAttribute(root, "unix:uid", NOFOLLOW_LINKS).equals(Host.ownUid()))) {
            throw new IOException(root + " belongs to another user; name another place in THRILL_SCRATCH");
        }
        Host.permit(root, Host.ROOT ? "rwx--x--x" : "rwx------");
        return root;
    }

    private static void removeAbandoned(Path root) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(root, PREFIX + "*")) {
            for (Path folder : folders) {
                if (isAbandoned(folder)) {
                    removeIfPossible(folder);
                }
            }
        }
    }

    private static boolean isAbandoned(Path folder) {
        // Closing any channel on a file drops this process's lock on it, so a folder with our number is left alone.
        if (String.valueOf(folder.getFileName()).startsWith(OWN_PREFIX)
                && ProcessHandle.current().pid() != 1) {
            return false;
        }
        try (FileChannel lock = FileChannel.open(folder.resolve("alive"), CREATE, WRITE)) {
            return lock.tryLock() != null;
        } catch (IOException | OverlappingFileLockException inUse) {
            return false;
        }
    }

    private static void removeIfPossible(Path folder) {
        try {
            Host.deleteTree(folder);
        } catch (IOException | UncheckedIOException e) {
            System.getLogger(ScratchSpace.class.getName())
                    .log(System.Logger.Level.DEBUG, "The next process will remove " + folder, e);
        }
    }
}
