package dev.thrill.platform.live;

import io.agroal.api.AgroalDataSource;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** The one thread and connection that hear notifications for the whole process. */
@ApplicationScoped
class NotificationListener {
    static final String CHANNEL = "thrill_live";
    static final String SEPARATOR = " ";

    private static final int WAIT_MILLISECONDS = 1_000;
    private static final int PING_SECONDS = 5;

    private final AgroalDataSource pool;
    private final Subscribers subscribers;
    private final AtomicBoolean started = new AtomicBoolean();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "live-listener"));
    private boolean lost;

    NotificationListener(AgroalDataSource pool, Subscribers subscribers) {
        this.pool = pool;
        this.subscribers = subscribers;
    }

    /** Starts with the first subscriber, so that a worker, which has none, spends no connection. */
    @SuppressWarnings("FutureReturnValueIgnored") // It repeats until shutdown and handles its own failures.
    void start() {
        if (started.compareAndSet(false, true)) {
            thread.scheduleWithFixedDelay(this::listen, 0, WAIT_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        thread.shutdownNow();
    }

    private void listen() {
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            // So that whoever looks at the database's sessions knows why this one never ends.
            connection.setClientInfo("ApplicationName", CHANNEL);
            statement.execute("listen " + CHANNEL);
            lost = false;
            subscribers.refreshAll();
            relay(connection);
        } catch (SQLException | RuntimeException failure) {
            if (!lost && !thread.isShutdown()) {
                Log.warnf("Live pages wait for the database: %s", failure.getMessage());
            }
            lost = true;
        }
    }

    private void relay(Connection connection) throws SQLException {
        PGConnection postgres = connection.unwrap(PGConnection.class);
        while (!thread.isShutdown()) {
            PGNotification[] heard = postgres.getNotifications(WAIT_MILLISECONDS);
            for (PGNotification notification : heard) {
                String[] topicAndData = notification.getParameter().split(SEPARATOR, 2);
                subscribers.deliver(topicAndData[0], topicAndData[1]);
            }
            // A connection whose other end vanished is as quiet as one with nothing to say.
            if (heard.length == 0 && !connection.isValid(PING_SECONDS)) {
                throw new SQLException("The connection no longer answers");
            }
        }
    }
}
