package dev.thrill.platform.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;

/** A data folder that this process alone holds. The kernel frees it when the process ends, however it ends. */
record DataFolder(Path path, FileChannel lock) implements AutoCloseable {
    static final String ADDRESS_FILE = "database.url";

    /** Empty when another process holds the folder. */
    static Optional<DataFolder> claim(Path path) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new IOException("it is a file, not a folder");
        }
        Path folder = Files.createDirectories(path).toRealPath();
        FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(lock)) {
            lock.close();
            return Optional.empty();
        }
        return Optional.of(new DataFolder(folder, lock));
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    Path temporary() {
        return resolve("temporary");
    }

    void emptyTemporary() throws IOException {
        while (Files.exists(temporary())) {
            try {
                PathUtils.deleteDirectory(temporary());
            } catch (NoSuchFileException raced) {
                // The web server removes its own files as it stops, at the same time.
            }
        }
        Files.createDirectory(
                temporary(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Writes a file that only its owner can read, so that a power cut leaves the old text or the new. */
    Path writeSecret(String name, String text) throws IOException {
        Path partial = resolve(name + ".partial");
        Files.deleteIfExists(partial);
        try (FileChannel file = FileChannel.open(
                partial,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))) {
            file.write(ByteBuffer.wrap((text + "\n").getBytes(StandardCharsets.UTF_8)));
            file.force(true);
        }
        return moveIntoPlace(partial, resolve(name));
    }

    Path moveIntoPlace(Path partial, Path target) throws IOException {
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(path)) {
            folder.force(true);
        }
        return target;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
