package dev.thrill.cli;

import dev.thrill.platform.database.Backup;
import dev.thrill.platform.database.Manifest;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write all data to one file. The server may be running.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The zip file to make.")
    Path file;

    @Mixin
    DataOption data;

    @Override
    public Integer call() {
        data.withExisting(database -> {
            Manifest manifest = Backup.write(database, file);
            System.out.println("Wrote " + manifest.rows() + " rows to " + file);
        });
        return 0;
    }
}
