package dev.thrill.cli;

import dev.thrill.platform.database.DatabaseAddress;
import dev.thrill.platform.database.EmbeddedDatabase;
import dev.thrill.platform.database.Waiting;
import dev.thrill.sandbox.Scratch;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the pages and the API, with one worker and an embedded PostgreSQL.")
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "P", description = "The port (default: 8080; 0 takes a free one).")
    int port = 8080;

    @Option(names = "--host", description = "The address to listen on (default: 127.0.0.1; 0.0.0.0 is every one).")
    String host = "127.0.0.1";

    @Mixin
    DataOption data;

    @Option(names = "--demo", description = "Add a demonstration course with a class that submits.")
    boolean demo;

    @Option(names = "--no-worker", description = "Leave grading to `thrill worker` processes.")
    boolean noWorker;

    @Option(
            names = "--trust-proxy",
            paramLabel = "ADDRESSES",
            description = "Believe X-Forwarded headers from these addresses or ranges, such as 127.0.0.1.")
    @Nullable
    String proxies;

    @Override
    public Integer call() {
        requireFreePort();
        System.setProperty("quarkus.http.host", host);
        System.setProperty("quarkus.http.port", String.valueOf(port));
        System.setProperty("thrill.demo.enabled", String.valueOf(demo));
        System.setProperty("thrill.worker.enabled", String.valueOf(!noWorker));
        if (proxies != null) {
            System.setProperty("quarkus.http.proxy.proxy-address-forwarding", "true");
            System.setProperty("quarkus.http.proxy.enable-forwarded-host", "true");
            System.setProperty("quarkus.http.proxy.trusted-proxies", proxies);
        }
        Optional<DatabaseAddress> outside = data.outside();
        if (outside.isPresent()) {
            Waiting.forConnection(outside.get());
            keepTemporaryFilesIn(Scratch.folder().path());
            return QuarkusProcess.run(Serving.class, outside.get(), () -> {});
        }
        EmbeddedDatabase database = EmbeddedDatabase.start(data.folder());
        keepTemporaryFilesIn(database.temporaryFolder());
        return QuarkusProcess.run(Serving.class, database.address(), database::close);
    }

    /** Left in the system's temporary folder, they would outlast a crash. */
    private static void keepTemporaryFilesIn(Path folder) {
        System.setProperty(
                "quarkus.http.body.uploads-directory",
                folder.resolve("uploads").toString().replace("$", "\\$"));
        System.setProperty("vertx.cacheDirBase", folder.resolve("pages").toString());
    }

    private void requireFreePort() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new CommandException("--port must be from 0 to " + HIGHEST_PORT + ".");
        }
        try {
            new ServerSocket(port, 1, InetAddress.getByName(host)).close();
        } catch (IOException failure) {
            throw new CommandException(
                    "Cannot listen on " + host + " port " + port + " (" + failure.getMessage()
                            + "). Choose another with --port or --host.",
                    failure);
        }
    }

    /** Runs once the server takes requests. */
    public static class Serving implements QuarkusApplication {
        @Inject
        HttpServer server;

        @Override
        public int run(String... arguments) {
            String host = ConfigProvider.getConfig().getValue("quarkus.http.host", String.class);
            String shown = host.contains(":") ? "[" + host + "]" : host;
            System.out.println("Thrill is serving at http://" + shown + ":" + server.getPort());
            Quarkus.waitForExit();
            return 0;
        }
    }
}
