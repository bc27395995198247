package dev.thrill.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CrowdedPoolTest {
    @Inject
    AgroalDataSource database;

    @Test
    void aRequestThatGetsNoConnectionIsToldToTryAgain() throws SQLException {
        var connections =
                database.getConfiguration().connectionPoolConfiguration().connectionFactoryConfiguration();
        var ofOne = new AgroalDataSourceConfigurationSupplier()
                .connectionPoolConfiguration(pool -> pool.maxSize(1)
                        .acquisitionTimeout(Duration.ofSeconds(1))
                        .connectionFactoryConfiguration(() -> connections));
        try (AgroalDataSource pool = AgroalDataSource.from(ofOne);
                Connection held = pool.getConnection()) {
            assertThat(held.isValid(0)).isTrue();
            assertThat(Failures.explain(catchThrowable(pool::getConnection)).map(Refusal::status))
                    .contains(503);
        }
    }
}
