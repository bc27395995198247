package dev.thrill.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.problem.Home;
import dev.thrill.submission.StoredReport;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;

/** A backup made by any release must open in this one: every row, as an entity where it has one, and every report. */
@QuarkusTest
class ReleaseBackupTest {
    @Inject
    SessionFactory sessions;

    @ConfigProperty(name = "quarkus.datasource.jdbc.url")
    String sharedDatabase;

    @Test
    void everyReleasesBackupOpensWhole() throws Exception {
        List<Path> backups;
        try (Stream<Path> files = Files.list(Home.installation().resolve("src/test/resources/releases"))) {
            backups = files.toList();
        }
        assertThat(backups).isNotEmpty();
        for (Path backup : backups) {
            DatabaseAddress database = new TestPostgres(new DatabaseAddress(sharedDatabase), () -> {}).newDatabase();
            Manifest manifest = Restore.check(backup);

            Restore.into(database, backup);

            for (Manifest.Table table : manifest.tables()) {
                assertThat(table.rows())
                        .as("rows of " + table.name() + " in the backup")
                        .isPositive();
                assertThat(Sql.run(database, "select count(*) from " + table.name()))
                        .containsExactly("" + table.rows());
            }
            readEverything(database);
        }
    }

    private void readEverything(DatabaseAddress database) throws Exception {
        try (Connection connection = database.connect();
                Session session = sessions.withOptions().connection(connection).openSession()) {
            sessions.getMetamodel()
                    .getEntities()
                    .forEach(entity -> session.createQuery("from " + entity.getName(), Object.class)
                            .getResultList());
            assertThat(session.createQuery("from StoredReport", StoredReport.class)
                            .getResultList())
                    .isNotEmpty()
                    .allSatisfy(stored -> assertThat(stored.report().verdict()).isEqualTo(stored.verdict))
                    .anySatisfy(
                            stored -> assertThat(stored.report().measurements()).isNotEmpty());
        }
    }
}
