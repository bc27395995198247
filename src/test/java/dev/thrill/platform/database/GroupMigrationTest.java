package dev.thrill.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GroupMigrationTest {
    @ConfigProperty(name = "quarkus.datasource.jdbc.url")
    String sharedDatabase;

    @Test
    void membersOfTheFirstReleaseKeepTheirGroup() throws Exception {
        DatabaseAddress database = new TestPostgres(new DatabaseAddress(sharedDatabase), () -> {}).newDatabase();

        FluentConfiguration migrations = Flyway.configure().dataSource(database.dataSource());
        migrations.target("8").load().migrate();
        Sql.run(database, """
                insert into course values (1, 'c', 'C', 'UTC', 'code', true, 'token', false, null);
                insert into course_group values (7, 1, 'Monday, 10:00');
                insert into account (id, username, name, email, admin, created_at)
                    values (1, 'ann', '', '', false, now()), (2, 'bob', '', '', false, now());
                insert into member (id, course_id, account_id, role, group_id, student_number, pseudonym, opted_out)
                    values (3, 1, 1, 'STUDENT', 7, '', 'A', false), (4, 1, 2, 'STUDENT', null, '', 'B', false)""");

        migrations.target("latest").load().migrate();

        assertThat(Sql.run(database, "select member_id || ' in ' || group_id from member_group"))
                .containsExactly("3 in 7");
    }
}
