package dev.thrill.platform.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** The PostgreSQL files in a data folder, and the server process on them. */
final class Cluster {
    private static final String SETTINGS = """
            listen_addresses = '127.0.0.1'
            unix_socket_directories = ''
            max_connections = 200
            fsync = on
            synchronous_commit = on
            dynamic_shared_memory_type = mmap
            jit = off
            log_checkpoints = off
            """;

    private final DataFolder folder;
    private final PostgresPrograms programs;
    private final Path files;

    Cluster(DataFolder folder, PostgresPrograms programs) {
        this.folder = folder;
        this.programs = programs;
        this.files = folder.resolve("database");
    }

    void createIfMissing() throws IOException {
        if (Files.exists(files)) {
            return;
        }
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        String password = HexFormat.of().formatHex(secret);
        Path partial = folder.resolve("database.partial");
        if (Files.exists(partial)) {
            PathUtils.deleteDirectory(partial);
        }
        Path passwordFile = folder.writeSecret("password", password);
        try {
            programs.run(
                    partial,
                    "initdb",
                    "--username=thrill",
                    "--pwfile=password",
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C",
                    "--locale-provider=builtin",
                    "--builtin-locale=C.UTF-8");
        } finally {
            Files.delete(passwordFile);
        }
        Files.writeString(partial.resolve("postgresql.conf"), SETTINGS, StandardOpenOption.APPEND);
        folder.writeSecret(DataFolder.ADDRESS_FILE, url("thrill:" + password, freePort(0)));
        folder.moveIntoPlace(partial, files);
    }

    /** Starts on the port used last, so that workers find it again, unless something else has taken that port. */
    void start() throws IOException {
        disownStaleProcessId();
        URI last = URI.create(
                Files.readString(folder.resolve(DataFolder.ADDRESS_FILE)).strip());
        int port = freePort(last.getPort());
        if (port != last.getPort()) {
            folder.writeSecret(DataFolder.ADDRESS_FILE, url(last.getUserInfo(), port));
        }
        launch(port);
    }

    /** Starts again on the port that connections already use. */
    void restart() throws IOException {
        disownStaleProcessId();
        launch(URI.create(Files.readString(folder.resolve(DataFolder.ADDRESS_FILE))
                        .strip())
                .getPort());
    }

    void stop() throws IOException {
        if (isRunning()) {
            programs.run(files, "pg_ctl", "stop", "--mode=fast", "--wait");
        }
    }

    /** Whether the process that the cluster names is alive and is this cluster's PostgreSQL. */
    boolean isRunning() throws IOException {
        List<String> lines = processFile();
        // A copied folder names the original's process, and the second line tells them apart.
        if (lines.size() < 2
                || !lines.get(0).matches("\\d{1,10}")
                || !lines.get(1).equals(files.toString())) {
            return false;
        }
        return ProcessHandle.of(Long.parseLong(lines.get(0)))
                .flatMap(process -> process.info().command())
                .filter(command -> command.contains("/bin/postgres"))
                .isPresent();
    }

    private void launch(int port) throws IOException {
        programs.run(files, "pg_ctl", "start", "--wait", "--timeout=600", "--log=database.log", "-o", "-p " + port);
    }

    /**
     * After a crash the recorded process id may belong to a stranger, which would stop PostgreSQL from starting. Only
     * the id is replaced: the rest of the file lets PostgreSQL see whether children of the old server still run.
     */
    private void disownStaleProcessId() throws IOException {
        List<String> lines = new ArrayList<>(processFile());
        if (lines.size() < 2 || !lines.get(1).equals(files.toString())) {
            Files.deleteIfExists(files.resolve("postmaster.pid"));
        } else if (!isRunning()) {
            lines.set(0, String.valueOf(Integer.MAX_VALUE));
            Files.write(files.resolve("postmaster.pid"), lines);
        }
    }

    private List<String> processFile() throws IOException {
        try {
            return Files.readAllLines(files.resolve("postmaster.pid"));
        } catch (NoSuchFileException stopped) {
            return List.of();
        }
    }

    private static String url(String credentials, int port) {
        return "postgresql://" + credentials + "@127.0.0.1:" + port + "/postgres";
    }

    private static int freePort(int preferred) throws IOException {
        try (ServerSocket socket = new ServerSocket(preferred, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException taken) {
            if (preferred == 0) {
                throw taken;
            }
            return freePort(0);
        }
    }
}
