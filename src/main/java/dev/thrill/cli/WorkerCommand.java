package dev.thrill.cli;

import dev.thrill.platform.database.DatabaseAddress;
import dev.thrill.platform.database.Waiting;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "worker", description = "Run one more grader on the database in THRILL_DB_URL.")
final class WorkerCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        DatabaseAddress database = DatabaseAddress.from(System.getenv())
                .orElseThrow(() -> new CommandException("Set THRILL_DB_URL to the server's database. For an embedded "
                        + "one on this machine: THRILL_DB_URL=$(cat thrill-data/database.url) thrill worker"));
        Waiting.forConnection(database);
        Waiting.forFirstServer(database);
        System.setProperty("quarkus.http.host-enabled", "false");
        System.setProperty("thrill.first-start", "false");
        System.setProperty("quarkus.datasource.jdbc.max-size", "6");
        System.setProperty("quarkus.vertx.caching", "false");
        System.setProperty("quarkus.vertx.classpath-resolving", "false");
        // Only a server changes the schema; a worker of another release refuses to start.
        System.setProperty("quarkus.flyway.migrate-at-start", "false");
        System.setProperty("quarkus.flyway.validate-at-start", "true");
        return QuarkusProcess.run(Working.class, database, () -> {});
    }

    /** Runs once the worker has started. */
    public static class Working implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            System.out.println("Thrill is grading");
            Quarkus.waitForExit();
            return 0;
        }
    }
}
