package dev.thrill.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.Driver;

class DatabaseAddressTest {
    @ParameterizedTest
    @CsvSource({
        "postgresql://ann:secret@localhost:6000/thrill, secret",
        "postgres://ann:a+b%2Fc@localhost:6000/thrill, a+b/c",
        "postgresql://ann:p@ss${x}&y@localhost:6000/thrill?sslmode=require, p@ss${x}&y",
        "jdbc:postgresql://localhost:6000/thrill?user=ann&password=secret, secret"
    })
    void readsTheFormsThatPeopleWrite(String url, String password) {
        DatabaseAddress address = DatabaseAddress.parse(url);

        assertThat(Driver.parseURL(address.jdbcUrl(), null))
                .containsEntry("user", "ann")
                .containsEntry("password", password);
        assertThat(address).hasToString("postgresql://localhost:6000/thrill");
    }

    @Test
    void thePasswordMayComeSeparately() {
        DatabaseAddress address = DatabaseAddress.from(
                        Map.of("THRILL_DB_URL", "postgresql://ann@localhost/thrill", "THRILL_DB_PASSWORD", "100%/ é"))
                .orElseThrow();

        assertThat(Driver.parseURL(address.jdbcUrl(), null)).containsEntry("password", "100%/ é");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://ann:secret@localhost/thrill",
                "postgresql://ann:secret@localhost",
                "postgresql://ann:secret%@localhost/thrill",
                "postgresql://ann:se/cret@localhost/thrill",
                "postgresql://ann:secret@localhost:port/thrill"
            })
    void aMalformedUrlIsRefusedWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> DatabaseAddress.parse(url))
                .hasMessageContaining("must look like")
                .hasMessageNotContaining("cret");
    }
}
