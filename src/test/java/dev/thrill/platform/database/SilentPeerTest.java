package dev.thrill.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.lang.reflect.Field;
import java.net.Socket;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import javax.sql.DataSource;
import jdk.net.ExtendedSocketOptions;
import org.junit.jupiter.api.Test;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.PGStream;
import org.postgresql.core.QueryExecutorBase;

/** Both ends of a pooled connection are set to give up on the other. {@code scripts/check-network} cuts real links. */
@QuarkusTest
class SilentPeerTest {
    @Inject
    DataSource pool;

    @Test
    void theDatabaseDropsASilentClientAndSoItsLocks() throws Exception {
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement();
                ResultSet settings = statement.executeQuery(
                        "select current_setting('tcp_keepalives_idle'), current_setting('tcp_user_timeout')")) {
            settings.next();

            assertThat(settings.getInt(1)).isEqualTo(10);
            assertThat(settings.getInt(2)).isEqualTo(20_000);
        }
    }

    @Test
    void theClientProbesASilentDatabase() throws Exception {
        // The driver does not show its socket.
        Field stream = QueryExecutorBase.class.getDeclaredField("pgStream");
        stream.setAccessible(true);
        try (Connection connection = pool.getConnection()) {
            Socket socket = ((PGStream)
                            stream.get(connection.unwrap(BaseConnection.class).getQueryExecutor()))
                    .getSocket();

            assertThat(socket.getKeepAlive()).isTrue();
            assertThat(socket.getOption(ExtendedSocketOptions.TCP_KEEPIDLE)).isEqualTo(10);
        }
    }
}
