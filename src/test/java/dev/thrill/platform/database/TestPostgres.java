package dev.thrill.platform.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** A real PostgreSQL for tests: in a container where a Docker engine answers, else the embedded one. */
public record TestPostgres(DatabaseAddress address, Runnable stop) implements AutoCloseable {
    public static TestPostgres start() {
        return dockerAnswers() ? inContainer() : embedded();
    }

    /** An empty database on the same server. */
    public DatabaseAddress newDatabase() throws SQLException {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = address.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        return new DatabaseAddress(address.jdbcUrl().replaceFirst("/\\w+\\?", "/" + name + "?"));
    }

    @Override
    public void close() {
        stop.run();
    }

    private static boolean dockerAnswers() {
        // Testcontainers logs a page of errors when it finds no engine, so it is asked only where one may be.
        boolean plausible = System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock"));
        return plausible && DockerClientFactory.instance().isDockerAvailable();
    }

    private static TestPostgres inContainer() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:17");
        container.start();
        String url = "postgresql://%s:%s@%s:%d/%s"
                .formatted(
                        container.getUsername(),
                        container.getPassword(),
                        container.getHost(),
                        container.getFirstMappedPort(),
                        container.getDatabaseName());
        return new TestPostgres(DatabaseAddress.parse(url), container::stop);
    }

    private static TestPostgres embedded() {
        try {
            Path folder = Files.createTempDirectory("thrill-test-database");
            EmbeddedDatabase database = EmbeddedDatabase.start(folder);
            Runnable stop = () -> {
                database.close();
                delete(folder);
            };
            // A test run that is interrupted must not leave its database running.
            Runtime.getRuntime().addShutdownHook(new Thread(stop));
            return new TestPostgres(database.address(), stop);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static synchronized void delete(Path folder) {
        try {
            if (Files.exists(folder)) {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
