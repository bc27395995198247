package dev.thrill.platform.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Lets the database, the servers and the workers be started in any order. */
public final class Waiting {
    private static final Duration CONNECTION_PATIENCE = Duration.ofSeconds(20);
    private static final String STARTING_UP = "57P03";
    private static final String UNREACHABLE = "08001";

    private Waiting() {}

    /** Waits briefly for a database that is starting. A wrong name or password fails at once. */
    public static void forConnection(DatabaseAddress database) {
        Instant deadline = Instant.now().plus(CONNECTION_PATIENCE);
        for (int attempt = 0; ; attempt++) {
            try {
                database.connect().close();
                return;
            } catch (SQLException failure) {
                boolean mayPass =
                        STARTING_UP.equals(failure.getSQLState()) || UNREACHABLE.equals(failure.getSQLState());
                if (!mayPass || Instant.now().isAfter(deadline)) {
                    throw new DatabaseException("Cannot connect to " + database, failure);
                }
                pause(attempt, "Waiting for " + database);
            }
        }
    }

    /** A server makes the schema and the first account, so that the admin password is shown there. */
    public static void forFirstServer(DatabaseAddress database) {
        for (int attempt = 0; !hasAccounts(database); attempt++) {
            pause(attempt, "Waiting for `thrill serve` to set up " + database);
        }
    }

    private static boolean hasAccounts(DatabaseAddress database) {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement();
                ResultSet account = statement.executeQuery("select 1 from account limit 1")) {
            return account.next();
        } catch (SQLException notYet) {
            return false;
        }
    }

    private static void pause(int attempt, String reason) {
        if (attempt == 0) {
            System.err.println(reason);
        }
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    }
}
