package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Keeps a server with its worker and one more worker, and kills and restarts them and their database. */
final class Havoc implements AutoCloseable {
    private static final String JOB_AND_HOLDER = "select subject || ' ' || coalesce(picked_by, '') from job";

    private final Site site;
    private final Random random;
    private final Timings resumptions = new Timings();
    private final Map<String, Long> abandonedAt = new ConcurrentHashMap<>();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    private Node server;
    private Node worker;
    private volatile Api api;

    Havoc(Site site, Random random) throws Exception {
        this.site = site;
        this.random = random;
        serve();
        worker = site.beside("worker").printed("Worker ");
        watcher.scheduleWithFixedDelay(this::watch, 1, 1, TimeUnit.SECONDS);
    }

    /** Empty while the database is down. */
    static Optional<List<String>> ask(Site site, String query) {
        try {
            return Optional.of(site.sql(query));
        } catch (SQLException down) {
            return Optional.empty();
        }
    }

    Api api() {
        return api;
    }

    /** From the kill of a job's holder until another worker has that job, or it is done. */
    Timings resumptions() {
        watch();
        return resumptions;
    }

    /** Kills something, brings it back, and says what it was. */
    String strike() throws Exception {
        Thread.sleep(random.nextInt(1_500));
        switch (random.nextInt(5)) {
            case 0 -> {
                kill(server, false);
                serve();
                return "the server";
            }
            case 1 -> {
                kill(server, true);
                serve();
                return "the server and PostgreSQL";
            }
            case 2 -> {
                site.killDatabase();
                Wait.until("PostgreSQL", () -> ask(site, "select 1").isPresent());
                return "PostgreSQL";
            }
            default -> {
                kill(worker, false);
                worker = site.beside("worker").printed("Worker ");
                return "the worker";
            }
        }
    }

    @Override
    public void close() {
        watcher.shutdownNow();
    }

    private void serve() throws Exception {
        server = site.serve();
        api = server.api();
    }

    private void kill(Node node, boolean withDatabase) throws Exception {
        List<String> held = site.sql(
                JOB_AND_HOLDER + " where picked_by like '%/" + node.process().pid() + "'");
        node.kill();
        if (withDatabase) {
            site.killDatabase();
        }
        held.forEach(job -> abandonedAt.put(job, System.nanoTime()));
    }

    private synchronized void watch() {
        Map<String, Long> watched = Map.copyOf(abandonedAt);
        if (!watched.isEmpty()) {
            ask(site, JOB_AND_HOLDER)
                    .ifPresent(jobs -> watched.forEach((job, since) -> {
                        String unheld = job.substring(0, job.indexOf(' ') + 1);
                        if (!jobs.contains(job) && !jobs.contains(unheld)) {
                            abandonedAt.remove(job);
                            resumptions.addSince(since);
                        }
                    }));
        }
    }
}
