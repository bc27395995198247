package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import dev.thrill.platform.database.EmbeddedDatabase;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Sends SIGKILL to servers, workers and their database while they are at work, and counts what it hit. */
final class Havoc implements AutoCloseable {
    private static final String HOLDERS =
            "select split_part(picked_by, '/', 2) from job where picked and kind = 'grading'";

    enum Victim {
        SERVER,
        WORKER,
        POSTMASTER,
        BACKEND
    }

    /** Kills, and how many of them met an upload in flight, a held job, or either. */
    record Toll(int kills, int uploads, int jobs, int busy) {
        static final Toll NONE = new Toll(0, 0, 0, 0);

        Toll plus(Toll other) {
            return new Toll(kills + other.kills, uploads + other.uploads, jobs + other.jobs, busy + other.busy);
        }
    }

    private final Site site;
    private final SoakFleet fleet;
    private final SoakClass students;
    private final Random random;
    private final Map<Victim, Toll> tolls = new EnumMap<>(Victim.class);
    private final Map<String, Long> deadHolders = new HashMap<>();
    private final Timings releases = new Timings();
    private Connection connection;

    Havoc(Site site, SoakFleet fleet, SoakClass students, Random random) {
        this.site = site;
        this.fleet = fleet;
        this.students = students;
        this.random = random;
    }

    /**
     * Kills the database three times, a worker once and the server once. Starting a JVM is the main cost, so those two
     * come last and start again together. One time in three the database goes with the server.
     */
    void round() throws Exception {
        boolean together = random.nextInt(3) == 0;
        for (int kill = together ? 1 : 0; kill < 3; kill++) {
            strikeDatabase(random.nextInt(6) == 0 ? Victim.POSTMASTER : Victim.BACKEND);
        }
        strikeWorker();
        strikeServer(together);
        restoreAndWatch();
    }

    Toll toll(Victim... victims) {
        return List.of(victims).stream()
                .map(victim -> tolls.getOrDefault(victim, Toll.NONE))
                .reduce(Toll.NONE, Toll::plus);
    }

    /** From the kill of a job's holder until the job was seen to be free of it. */
    Timings releases() {
        return releases;
    }

    int waitingJobs() throws Exception {
        holders();
        return Integer.parseInt(
                ask("select count(*) from job where kind = 'grading'").get(0));
    }

    @Override
    public void close() throws SQLException {
        if (connection != null) {
            connection.close();
            connection = null;
        }
    }

    /** Jobs are freed while the JVMs start, which on a busy machine takes far longer. */
    private void restoreAndWatch() throws Exception {
        FutureTask<?> restoring = new FutureTask<>(() -> {
            fleet.restore();
            return null;
        });
        new Thread(restoring).start();
        while (!restoring.isDone() && !deadHolders.isEmpty()) {
            Thread.sleep(250);
            holders();
        }
        restoring.get();
    }

    private void strikeDatabase(Victim victim) throws Exception {
        students.awaitReceipt();
        List<String> backends = ask("select pid from pg_stat_activity where backend_type = 'client backend'"
                + " order by pid = pg_backend_pid(), state = 'idle', backend_start");
        ProcessHandle postmaster = site.postmaster().orElseThrow();
        List<ProcessHandle> children = postmaster.children().toList();
        ProcessHandle target = victim == Victim.POSTMASTER
                ? postmaster
                : backends.stream()
                        .flatMap(pid -> children.stream().filter(child -> pid.equals(String.valueOf(child.pid()))))
                        .findFirst()
                        .orElseThrow();
        boolean job = awaitMidUpload();
        boolean upload = students.uploadInFlight();
        if (target.destroyForcibly() && sessionEnds()) {
            count(victim, upload, job);
            close();
        } else {
            // The backend was already leaving.
            strikeDatabase(victim);
        }
    }

    /** A kill ends every session. Until ours has ended, an answer would not show that the database is back. */
    private boolean sessionEnds() throws Exception {
        for (int look = 0; look < 1_000; look++) {
            if (!connection.isValid(0)) {
                return true;
            }
            Thread.sleep(10);
        }
        return false;
    }

    private void strikeWorker() throws Exception {
        long delay = random.nextInt(100);
        students.awaitReceipt();
        Optional<Node> holder = youngestHolder();
        for (int look = 0; holder.isEmpty() && look < 100; look++) {
            if (look == 0) {
                students.beginUpload(fleet::api);
            }
            Thread.sleep(20);
            holder = youngestHolder();
        }
        Node worker = holder.orElse(fleet.workers().get(0));
        Thread.sleep(delay);
        fleet.kill(worker);
        long killedAt = System.nanoTime();
        boolean job = holders().contains(pid(worker));
        if (job) {
            deadHolders.put(pid(worker), killedAt);
        }
        count(Victim.WORKER, false, job);
    }

    private void strikeServer(boolean withDatabase) throws Exception {
        ProcessHandle postmaster = site.postmaster().orElseThrow();
        boolean job = awaitMidUpload();
        boolean upload = students.uploadInFlight();
        if (withDatabase && postmaster.destroyForcibly()) {
            count(Victim.POSTMASTER, upload, job);
        }
        count(Victim.SERVER, students.uploadInFlight(), false);
        fleet.killServer();
    }

    /** Begins an upload and returns at a random moment of it, saying whether a live worker held a job just before. */
    private boolean awaitMidUpload() throws Exception {
        students.awaitReceipt();
        boolean job = youngestHolder().isPresent();
        students.beginUpload(fleet::api);
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1) + (long) (random.nextDouble() * students.usualNanos()));
        return job;
    }

    /** The elder worker is spared where possible, so that long gradings can finish. */
    private Optional<Node> youngestHolder() throws Exception {
        List<String> holders = holders();
        return fleet.workers().stream()
                .filter(worker -> holders.contains(pid(worker)))
                .findFirst();
    }

    private List<String> holders() throws Exception {
        List<String> holders = ask(HOLDERS);
        for (String dead : List.copyOf(deadHolders.keySet())) {
            if (!holders.contains(dead)) {
                releases.addSince(deadHolders.remove(dead));
            }
        }
        return holders;
    }

    private void count(Victim victim, boolean upload, boolean job) {
        tolls.merge(victim, new Toll(1, upload ? 1 : 0, job ? 1 : 0, upload || job ? 1 : 0), Toll::plus);
    }

    /** Waits for the database. The connection is kept, since making one takes longer than an upload. */
    private List<String> ask(String query) throws Exception {
        List<String> column = new ArrayList<>();
        Wait.until("PostgreSQL", () -> {
            column.clear();
            try {
                if (connection == null) {
                    connection = EmbeddedDatabase.addressIn(site.data()).connect();
                }
                try (Statement statement = connection.createStatement();
                        ResultSet rows = statement.executeQuery(query)) {
                    while (rows.next()) {
                        column.add(rows.getString(1));
                    }
                }
                return true;
            } catch (SQLException down) {
                close();
                return false;
            }
        });
        return column;
    }

    private static String pid(Node node) {
        return String.valueOf(node.process().pid());
    }
}
