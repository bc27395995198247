package dev.thrill.platform.database;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Fills an empty database from a backup of this release or an earlier one. The rows arrive in one transaction. */
public final class Restore {
    private static final int MAX_MANIFEST_BYTES = 1 << 20;

    private Restore() {}

    /** Reads the whole file, so that damage is found before any database is touched. */
    public static Manifest check(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new DatabaseException("There is no file " + file + ".");
        }
        try (ZipInputStream zip = open(file)) {
            Manifest manifest = readManifest(zip);
            for (Manifest.Table table : manifest.tables()) {
                expect(zip, table.entry());
                zip.transferTo(OutputStream.nullOutputStream());
            }
            return manifest;
        } catch (IOException failure) {
            throw new DatabaseException(file + " is not a whole Thrill backup", failure);
        }
    }

    /** Restores a file that has passed {@link #check}, and brings its schema up to this release. */
    public static void into(DatabaseAddress database, Path file) {
        try (Connection connection = database.connect();
                ZipInputStream zip = open(file)) {
            Manifest manifest = readManifest(zip);
            Schema schema = new Schema(connection);
            if (schema.tables().stream().anyMatch(table -> table.rows() > 0)) {
                throw new DatabaseException("The database at " + database + " is not empty, and restoring overwrites "
                        + "nothing. Restore into a new folder (--data) or a new database.");
            }
            Flyway latest = migrations(database, "latest");
            if (Arrays.stream(latest.info().all())
                    .noneMatch(known -> String.valueOf(known.getVersion()).equals(manifest.schemaVersion()))) {
                throw new DatabaseException("This backup is from a later release of Thrill. Upgrade, then restore.");
            }
            migrations(database, manifest.schemaVersion()).migrate();
            connection.setAutoCommit(false);
            load(schema, manifest, zip);
            connection.commit();
            latest.migrate();
        } catch (IOException | SQLException | FlywayException failure) {
            throw new DatabaseException("Cannot restore " + file, failure);
        }
    }

    private static void load(Schema schema, Manifest manifest, ZipInputStream zip) throws IOException, SQLException {
        // With the foreign keys set aside the tables load in any order, and no superuser is needed.
        List<String> foreignKeys = schema.forEachForeignKey("alter table %s add constraint %I %s");
        for (String statement : schema.forEachForeignKey("alter table %s drop constraint %I")) {
            schema.execute(statement);
        }
        CopyManager copier = schema.connection().unwrap(PGConnection.class).getCopyAPI();
        for (Manifest.Table table : manifest.tables()) {
            expect(zip, table.entry());
            long rows = copier.copyIn("copy " + table.copyTarget() + " from stdin", zip);
            if (rows != table.rows()) {
                throw new IOException(table.name() + " has " + rows + " rows and should have " + table.rows());
            }
        }
        for (String statement : foreignKeys) {
            schema.execute(statement);
        }
        for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
            schema.execute(
                    "select setval(?::regclass, ?::bigint)",
                    Schema.quote(sequence.getKey()),
                    sequence.getValue().toString());
        }
        schema.execute("analyze");
    }

    private static Flyway migrations(DatabaseAddress database, String target) {
        return Flyway.configure()
                .loggers(new String[0])
                .dataSource(database.dataSource())
                .target(target)
                .load();
    }

    private static Manifest readManifest(ZipInputStream zip) throws IOException {
        expect(zip, Manifest.ENTRY);
        try {
            Manifest manifest = new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(zip.readNBytes(MAX_MANIFEST_BYTES), Manifest.class);
            if (manifest == null || manifest.format() != Manifest.FORMAT) {
                throw new IOException("this release reads only format " + Manifest.FORMAT);
            }
            return manifest;
        } catch (JacksonException malformed) {
            throw new IOException("its manifest cannot be read", malformed);
        }
    }

    private static void expect(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw new IOException(name + " is missing");
        }
    }

    private static ZipInputStream open(Path file) throws IOException {
        return new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }
}
