package dev.thrill.sandbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** A temporary folder that a job can mount. If the process dies first, the next one to start removes it. */
public final class Scratch implements AutoCloseable {
    private static final AtomicLong NAMES = new AtomicLong();

    private final Path path;

    private Scratch(Path path) {
        this.path = path;
    }

    public static Scratch folder() {
        try {
            Path folder = Files.createDirectories(ScratchSpace.own().resolve(String.valueOf(NAMES.incrementAndGet())));
            Host.permit(folder, "rwxr-xr-x");
            return new Scratch(folder);
        } catch (IOException e) {
            throw new SandboxException("Cannot make a folder in the scratch space " + ScratchSpace.location(), e);
        }
    }

    public Path path() {
        return path;
    }

    /** A name in this folder that nothing has yet. */
    public Path fresh(String stem) {
        return path.resolve(stem + "-" + NAMES.incrementAndGet());
    }

    public Path write(String stem, byte[] bytes) {
        try {
            return Files.write(fresh(stem), bytes);
        } catch (IOException e) {
            throw new SandboxException("Cannot write in the scratch space " + ScratchSpace.location(), e);
        }
    }

    @Override
    public void close() {
        try {
            Host.deleteTree(path);
        } catch (IOException | UncheckedIOException e) {
            // The process may be ending, and removing its whole space at the same moment.
            if (!(e instanceof NoSuchFileException || e.getCause() instanceof NoSuchFileException)) {
                throw new SandboxException("Cannot remove " + path, e);
            }
        }
    }
}
