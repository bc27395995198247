package dev.thrill.platform.database;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Writes every row, as of one instant, to a zip file. The server may go on running. */
public final class Backup {
    private Backup() {}

    /** The file appears whole or not at all, and only its owner can read it. */
    public static Manifest write(DatabaseAddress database, Path file) {
        Path folder = file.toAbsolutePath().resolve("..").normalize();
        if (Files.exists(file)) {
            throw new DatabaseException(file + " exists already. Choose another name, or remove it.");
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new DatabaseException(folder + " is not a folder that this user can write to.");
        }
        try (Connection connection = database.connect()) {
            Path partial = Files.createTempFile(folder, "thrill-backup", ".partial");
            partial.toFile().deleteOnExit();
            Manifest manifest = write(connection, partial);
            Files.move(partial, file);
            return manifest;
        } catch (IOException | SQLException failure) {
            throw new DatabaseException("Cannot back up " + database, failure);
        }
    }

    private static Manifest write(Connection connection, Path file) throws IOException, SQLException {
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        Schema schema = new Schema(connection);
        String version = schema.version()
                .orElseThrow(
                        () -> new DatabaseException("There is nothing to back up: no server has used this database."));
        Manifest manifest =
                new Manifest(Manifest.FORMAT, version, Instant.now().toString(), schema.tables(), schema.sequences());
        CopyManager copier = connection.unwrap(PGConnection.class).getCopyAPI();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
            // Run logs are compressed already. The default level takes three times as long, to save a tenth.
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            for (Manifest.Table table : manifest.tables()) {
                zip.putNextEntry(new ZipEntry(table.entry()));
                copier.copyOut("copy " + table.copyTarget() + " to stdout", zip);
            }
            zip.finish();
            zip.flush();
            channel.force(true);
        }
        return manifest;
    }
}
