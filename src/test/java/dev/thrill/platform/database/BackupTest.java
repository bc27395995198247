package dev.thrill.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    static Path folder;

    private static TestPostgres postgres;
    private static DatabaseAddress original;
    private static Path backup;

    /** The original stops at an early migration, so each restore here is also an upgrade. */
    @BeforeAll
    static void backUp() throws SQLException {
        postgres = TestPostgres.start();
        original = postgres.newDatabase();
        Flyway.configure().dataSource(original.dataSource()).target("2").load().migrate();
        Sql.run(original, """
                insert into account (username, name, email, admin, created_at)
                values ('ann', E'Ann\\t"Zoë"\\n\\\\. 李', '', false, now()), ('bob', '\\N', '', true, now());
                insert into token (account_id, kind, hash, label, created_at) values (2, 'API', 'x', '', now())""");
        backup = folder.resolve("backup.zip");
        Backup.write(original, backup);
    }

    @AfterAll
    static void stop() {
        postgres.close();
    }

    @Test
    void rowsKeysAndSequencesSurviveARoundTripByAnOrdinaryRole() throws Exception {
        DatabaseAddress created = postgres.newDatabase();
        Sql.run(created, "create role plain login password 'plain'; grant all on schema public to plain");
        DatabaseAddress copy =
                new DatabaseAddress(created.jdbcUrl().replaceFirst("\\?.*", "?user=plain&password=plain"));

        assertThat(Restore.check(backup).rows()).isEqualTo(3);
        Restore.into(copy, backup);

        String accounts = "select row(id, username, name, password_hash, admin, created_at) from account order by id";
        assertThat(Sql.run(copy, accounts)).isEqualTo(Sql.run(original, accounts));
        assertThat(Sql.run(copy, "select nextval(pg_get_serial_sequence('account', 'id'))"))
                .containsExactly("3");
        assertThat(Sql.run(copy, "select count(*) from job")).containsExactly("0");
        assertThat(Sql.run(copy, "select account_id from token")).containsExactly("2");
        Sql.run(copy, "delete from account where id = 2");
        assertThat(Sql.run(copy, "select account_id from token")).isEmpty();
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        assertThatThrownBy(() -> Backup.write(original, backup)).hasMessageContaining("exists already");
        assertThatThrownBy(() -> Restore.into(original, backup)).hasMessageContaining("is not empty");
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void damageIsFoundBeforeRestoring() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        byte[] flipped = whole.clone();
        flipped[200] ^= 1;
        List<byte[]> damaged = new ArrayList<>(List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), flipped));
        damaged.add(Files.readAllBytes(edited(text -> text.startsWith("{") ? "{}" : text)));

        for (byte[] bytes : damaged) {
            Path file = Files.write(folder.resolve("damaged.zip"), bytes);
            assertThatThrownBy(() -> Restore.check(file)).hasMessageContaining("is not a whole Thrill backup");
        }
    }

    @Test
    void aFailedRestoreLeavesNoRowsAndCanBeTriedAgain() throws Exception {
        DatabaseAddress copy = postgres.newDatabase();
        Path orphaned = edited(text -> text.replace("\t2\tAPI", "\t9\tAPI"));

        assertThatThrownBy(() -> Restore.into(copy, orphaned)).hasMessageContaining("foreign key");
        assertThat(Sql.run(copy, "select username from account")).isEmpty();
        Restore.into(copy, backup);
        assertThat(Sql.run(copy, "select username from account")).containsExactly("ann", "bob");
    }

    @Test
    void aBackupFromALaterReleaseIsRefused() throws Exception {
        Path later = edited(text -> text.replace("\"schemaVersion\" : \"2\"", "\"schemaVersion\" : \"999\""));

        assertThatThrownBy(() -> Restore.into(postgres.newDatabase(), later)).hasMessageContaining("later release");
    }

    private static Path edited(UnaryOperator<String> edit) throws IOException {
        Path file = Files.createTempFile(folder, "edited", ".zip");
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(backup));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(edit.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
