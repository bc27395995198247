package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps a server and two workers running, as a service manager would. */
final class SoakFleet {
    private static final int WORKERS = 2;
    private static final int MOST_FAILED_STARTS = 20;

    private final Site site;
    private final Findings findings;
    private final List<Node> workers = new ArrayList<>();
    private Node server;
    private volatile Optional<Api> api = Optional.empty();
    private int failedStarts;

    SoakFleet(Site site, Findings findings) {
        this.site = site;
        this.findings = findings;
    }

    /** Empty while the server is down. */
    Optional<Api> api() {
        return api;
    }

    /** The youngest first. */
    List<Node> workers() {
        return workers;
    }

    int failedStarts() {
        return failedStarts;
    }

    void killServer() {
        server.process().destroyForcibly();
        api = Optional.empty();
        server.process().onExit().join();
        server = null;
    }

    void kill(Node worker) {
        worker.process().destroyForcibly().onExit().join();
        workers.remove(worker);
    }

    /** Starts whatever is missing, all at once, and waits for it. */
    void restore() throws Exception {
        while (true) {
            if (server == null) {
                server = site.serve("--no-worker");
            }
            while (workers.size() < WORKERS) {
                workers.add(0, site.beside("worker"));
            }
            if (cameUp(server, "Thrill is serving at")) {
                api = Optional.of(server.api());
            } else {
                server = null;
            }
            for (Node worker : List.copyOf(workers)) {
                if (!cameUp(worker, "Thrill is grading")) {
                    workers.remove(worker);
                }
            }
            if (server != null && workers.size() == WORKERS) {
                return;
            }
        }
    }

    /** The workers first, while they still have their database. */
    void stop() throws Exception {
        for (Node worker : workers) {
            worker.stop();
        }
        server.stop();
    }

    private boolean cameUp(Node node, String sign) throws Exception {
        try {
            node.printed(sign);
        } catch (AssertionError failure) {
            if (node.process().isAlive() || ++failedStarts > MOST_FAILED_STARTS) {
                throw failure;
            }
            findings.note("%s", failure.getMessage());
            return false;
        }
        if (!node.process().isAlive()) {
            findings.expect(false, "a process ended by itself:%n%s", node.output());
        }
        return node.process().isAlive();
    }
}
