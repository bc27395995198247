package dev.thrill.cli;

import dev.thrill.platform.database.DatabaseAddress;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs Quarkus on a database until the process is told to stop. */
final class QuarkusProcess {
    private static final int STOP_PATIENCE_SECONDS = 30;

    private QuarkusProcess() {}

    /** The clean-up runs after Quarkus has stopped, so that a worker can still hand its job back. */
    static int run(Class<? extends QuarkusApplication> application, DatabaseAddress database, Runnable cleanUp) {
        System.setProperty("quarkus.datasource.jdbc.url", database.jdbcUrl());
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            status.completeOnTimeout(2, STOP_PATIENCE_SECONDS, TimeUnit.SECONDS).join();
            cleanUp.run();
        }));
        Quarkus.run(application, (code, failure) -> {
            if (failure != null) {
                // Quarkus leaves this to whoever handles its exit.
                System.err.println("thrill: could not start.");
                for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                    System.err.println("  " + cause);
                }
            }
            status.complete(failure == null ? code : 2);
        });
        return status.getNow(2);
    }
}
