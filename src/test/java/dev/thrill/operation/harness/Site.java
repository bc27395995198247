package dev.thrill.operation.harness;

import dev.thrill.platform.database.EmbeddedDatabase;
import dev.thrill.platform.database.Sql;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Real servers and workers on loopback, with a folder of their own. Closing it ends them all and removes the folder. */
public final class Site implements AutoCloseable {
    public static final String PASSWORD = "a password for tests";

    private final Path launcher;
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private final List<Node> nodes = new CopyOnWriteArrayList<>();

    public Site(Path launcher) throws IOException {
        this.launcher = launcher;
        folder = readableFolder();
        Files.setPosixFilePermissions(Files.createDirectory(scratch()), PosixFilePermissions.fromString("rwxr-xr-x"));
        environment.put("THRILL_ADMIN_PASSWORD", PASSWORD);
        environment.put("THRILL_NO_INSTALL", "1");
        environment.put("THRILL_JAVA_OPTS", "-Djava.io.tmpdir=" + scratch());
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** A site on this checkout's own launcher. */
    public static Site ofCheckout() throws IOException {
        return new Site(Path.of(System.getProperty("thrill.home"), "thrill"));
    }

    /** A temporary folder that the sandbox's unprivileged user can enter. */
    public static Path readableFolder() throws IOException {
        return Files.setPosixFilePermissions(
                Files.createTempDirectory("thrill-site"), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** Sets a variable for the processes that start from now on. */
    public Site with(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Path folder() {
        return folder;
    }

    public Path data() {
        return folder.resolve("class data");
    }

    public Path scratch() {
        return folder.resolve("scratch");
    }

    /** A server on the embedded database. */
    public Node serve(String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("serve", "--port", "0", "--data", data().toString()));
        arguments.addAll(List.of(options));
        return start(Map.of(), List.of(), arguments);
    }

    /** A command that reaches the first server's database as an outside one. */
    public Node beside(String... arguments) throws IOException {
        return besideUnder(List.of(), arguments);
    }

    /** The same, started through another command such as {@code unshare}. */
    public Node besideUnder(List<String> wrapper, String... arguments) throws IOException {
        return start(
                Map.of("THRILL_DB_URL", Files.readString(data().resolve("database.url"))), wrapper, List.of(arguments));
    }

    public Node run(String... arguments) throws IOException {
        return start(Map.of(), List.of(), List.of(arguments));
    }

    public Node start(Map<String, String> variables, List<String> wrapper, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(launcher.toString());
        command.addAll(arguments);
        Path log = Files.createTempFile(folder, arguments.get(0), ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().remove("THRILL_DB_URL");
        builder.environment().putAll(environment);
        builder.environment().putAll(variables);
        Node node = new Node(builder.start(), log);
        nodes.add(node);
        return node;
    }

    /** The first column of a query on the embedded database. */
    public List<String> sql(String query) throws SQLException {
        return Sql.run(EmbeddedDatabase.addressIn(data()), query);
    }

    public long count(String fromWhere) throws SQLException {
        return Long.parseLong(sql("select count(*) from " + fromWhere).get(0));
    }

    /** The embedded PostgreSQL's first process, while it runs. */
    public Optional<ProcessHandle> postmaster() throws IOException {
        Path file = data().resolve("database/postmaster.pid");
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(file).get(0)))
                .filter(process -> process.info().commandLine().orElse("").contains("/bin/postgres"));
    }

    /** As {@code kill -9} on the embedded PostgreSQL and all its children. */
    public void killDatabase() throws IOException {
        postmaster().ifPresent(database -> {
            List<ProcessHandle> children = database.descendants().toList();
            database.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        });
    }

    /** Stops every process in the ordinary way, the latest first. */
    public void stopAll() throws Exception {
        for (int index = nodes.size() - 1; index >= 0; index--) {
            nodes.get(index).stop();
        }
    }

    /** What lies in the temporary folder, apart from the empty files that processes lock. */
    public List<Path> temporaryFiles() throws IOException {
        try (Stream<Path> files = Files.walk(scratch())) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().endsWith(".lock"))
                    .toList();
        }
    }

    /** Processes that belong to this site: each works in its folder, or names it in its command. */
    public List<ProcessHandle> processes() {
        return ProcessHandle.allProcesses().filter(this::belongsHere).toList();
    }

    @Override
    public synchronized void close() {
        try {
            if (Files.exists(folder)) {
                nodes.forEach(Node::kill);
                if (EmbeddedDatabase.existsIn(data())) {
                    EmbeddedDatabase.start(data()).close();
                }
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean belongsHere(ProcessHandle process) {
        Path details = Path.of("/proc/" + process.pid());
        try {
            return process.info().commandLine().orElse("").contains(folder.toString())
                    || Files.readSymbolicLink(details.resolve("cwd")).startsWith(folder);
        } catch (IOException gone) {
            return false;
        }
    }
}
