package dev.thrill.cli;

import dev.thrill.lecture.stage.laptop.Laptop;
import dev.thrill.lecture.stage.laptop.LaptopServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "stage", description = "Serve the lecture's projector page on this computer. Needs only a JDK.")
final class StageCommand extends ReferenceCommand {
    private static final int HIGHEST_PORT = 65_535;

    @Parameters(paramLabel = "PROBLEM", description = "The problem sets to offer (default: all).")
    List<String> names = List.of();

    @Option(names = "--port", paramLabel = "P", description = "The port (default: 8090; 0 takes a free one).")
    int port = 8090;

    @Option(
            names = "--save",
            paramLabel = "DIR",
            description = "Where performances are kept (default: ~/.thrill-performances).")
    @Nullable
    Path folder;

    @Override
    int perform(PrintWriter out, PrintWriter log) throws InterruptedException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new CommandException("--port must be from 0 to " + HIGHEST_PORT + ".");
        }
        LaptopServer server = listen(new Laptop(problems(names), folder()));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        out.println("The stage is at " + server.address());
        Thread.currentThread().join();
        return 0;
    }

    private Path folder() {
        Path chosen = folder == null ? Path.of(System.getProperty("user.home"), ".thrill-performances") : folder;
        try {
            return Files.createDirectories(chosen);
        } catch (IOException e) {
            throw new CommandException(
                    "Cannot keep performances in " + chosen + ". Name another folder with --save.", e);
        }
    }

    private LaptopServer listen(Laptop laptop) {
        try {
            return new LaptopServer(laptop, port);
        } catch (IOException e) {
            throw new CommandException(
                    "Cannot listen on port " + port + " (" + e.getMessage() + "). Choose another with --port.", e);
        }
    }
}
