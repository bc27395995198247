package dev.thrill.cli;

import dev.thrill.platform.database.Manifest;
import dev.thrill.platform.database.Restore;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill a new data folder, or an empty database, from a backup.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file made by `thrill backup`.")
    Path file;

    @Mixin
    DataOption data;

    @Override
    public Integer call() {
        Manifest manifest = Restore.check(file);
        data.outside()
                .ifPresentOrElse(
                        database -> Restore.into(database, file),
                        () -> data.withEmbedded(database -> Restore.into(database, file)));
        System.out.println("Restored " + manifest.rows() + " rows as of " + manifest.createdAt());
        return 0;
    }
}
