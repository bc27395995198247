package dev.thrill.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --data} option of the commands that use the embedded database. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "thrill-data",
            description = "The embedded database's folder (default: ${DEFAULT-VALUE}). THRILL_DB_URL takes its place.")
    Path folder;
}
