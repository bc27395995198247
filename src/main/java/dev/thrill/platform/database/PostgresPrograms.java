package dev.thrill.platform.database;

import com.sun.security.auth.module.UnixSystem;
import dev.thrill.sandbox.Toolbox;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.file.PathUtils;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs that ship with Thrill, unpacked once into the cache. */
record PostgresPrograms(Path folder) {
    /** The same as {@code postgres.version} in the build, so that an upgrade unpacks afresh. */
    static final String VERSION = "17.5";

    static synchronized PostgresPrograms unpacked() throws IOException {
        Path cache = Toolbox.location();
        Path folder = cache.resolve("postgres-" + VERSION + "-" + System.getProperty("os.arch"));
        try (FileChannel lock =
                FileChannel.open(cache.resolve("postgres.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(folder)) {
                Path partial = cache.resolve("postgres.partial");
                unpack(partial);
                Files.move(partial, folder);
            }
        }
        return new PostgresPrograms(folder);
    }

    /** Runs a program on a cluster, in the cluster's parent folder, and fails with its output. */
    void run(Path cluster, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            // PostgreSQL refuses root. In a user namespace it has no privileges, and still owns its files.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(folder.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(cluster.resolve("..").normalize().toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
        builder.environment().put("PGDATA", cluster.toString());
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            String advice = output.startsWith("unshare:") ? "\nRun Thrill as an ordinary user." : "";
            throw new IOException(program + " failed: " + output + advice);
        }
    }

    private static void unpack(Path target) throws IOException {
        if (Files.exists(target)) {
            PathUtils.deleteDirectory(target);
        }
        try (TarArchiveInputStream archive = new TarArchiveInputStream(new XZInputStream(packed()))) {
            for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                Path path = entry.resolveIn(target);
                Files.createDirectories(path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(archive, path);
                    path.toFile().setExecutable((entry.getMode() & 0b001_000_000) != 0);
                }
            }
        }
    }

    private static InputStream packed() throws IOException {
        String system = System.getProperty("os.name").startsWith("Mac") ? "Darwin" : System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        try {
            return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, processor);
        } catch (IllegalStateException missing) {
            throw new DatabaseException("No embedded PostgreSQL ships for " + system + " on " + processor
                    + ". Name a database in THRILL_DB_URL.");
        }
    }
}
