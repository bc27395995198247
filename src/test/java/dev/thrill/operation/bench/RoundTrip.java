package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Node;
import dev.thrill.operation.harness.Site;
import dev.thrill.platform.database.DatabaseAddress;
import dev.thrill.platform.database.EmbeddedDatabase;
import dev.thrill.platform.database.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;

/** Backs up a site whose server has stopped, and restores it to a new folder, each within a small heap. */
record RoundTrip(Site site, Findings findings) {
    private static final String HEAP = "-Xmx64m";
    private static final String STRUCTURE = """
            select indexdef from pg_indexes where schemaname = 'public' union all
            select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace
            union all select concat_ws(' ', sequencename, last_value) from pg_sequences order by 1""";

    void run() throws Exception {
        Path backup = site.folder().resolve("term.zip");
        Path copy = site.folder().resolve("restored");
        try (EmbeddedDatabase original = EmbeddedDatabase.start(site.data())) {
            noteSizes(original.address());
            if (!command("backup", backup, site.data())) {
                return;
            }
            findings.note("the backup: %.2f GB", Files.size(backup) / 1e9);
            // Restoring leaves a core free.
            FutureTask<List<String>> before = new FutureTask<>(() -> fingerprint(original.address()));
            new Thread(before).start();
            if (command("restore", backup, copy)) {
                findings.note("the restored data folder: %.2f GB", PathUtils.sizeOfDirectory(copy) / 1e9);
                compare(before.get(), copy);
            }
        }
    }

    private void noteSizes(DatabaseAddress database) throws SQLException, IOException {
        long bytes = Long.parseLong(
                Sql.run(database, "select pg_database_size(current_database())").get(0));
        findings.note(
                "the database: %.2f GB, or %.1f kB a report; its data folder: %.2f GB",
                bytes / 1e9, bytes / 1e3 / site.count("report"), PathUtils.sizeOfDirectory(site.data()) / 1e9);
        findings.note("its largest tables: %s", String.join(", ", Sql.run(database, """
                select relname || ' ' || round(pg_total_relation_size(relid) / 1e9, 2) || ' GB' from pg_stat_user_tables
                order by pg_total_relation_size(relid) desc limit 4""")));
    }

    private boolean command(String name, Path file, Path data) throws Exception {
        long began = System.nanoTime();
        Node node = site.start(
                Map.of("THRILL_JAVA_OPTS", HEAP + " -Djava.io.tmpdir=" + site.scratch()),
                List.of(),
                List.of(name, file.toString(), "--data", data.toString()));
        long peak = 0;
        while (!node.process().waitFor(200, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMemory(node));
        }
        boolean succeeded = node.exitStatus() == 0;
        findings.expect(
                succeeded,
                "thrill %s with %s: %.0f s, peak memory %d MiB. %s",
                name,
                HEAP,
                (System.nanoTime() - began) / 1e9,
                peak,
                node.output().strip());
        return succeeded;
    }

    private static long peakMemory(Node node) {
        try {
            return Node.mebibytes(node.process().toHandle(), "VmHWM");
        } catch (IOException ended) {
            return 0;
        }
    }

    private void compare(List<String> before, Path copy) throws Exception {
        try (EmbeddedDatabase restored = EmbeddedDatabase.start(copy)) {
            Runtime.getRuntime().addShutdownHook(new Thread(restored::close));
            List<String> after = fingerprint(restored.address());
            findings.expect(
                    after.equals(before),
                    "every table's rows hash as the original's do, and the indexes, constraints and sequences are equal");
            before.stream().filter(line -> !after.contains(line)).forEach(System.err::println);
        }
    }

    private static List<String> fingerprint(DatabaseAddress database) throws SQLException {
        List<String> lines = new ArrayList<>(Sql.run(database, STRUCTURE));
        for (String table : Sql.run(
                database,
                "select tablename from pg_tables where schemaname = 'public' and tablename not like 'flyway%' order by 1")) {
            lines.addAll(Sql.run(
                    database,
                    "select concat_ws(' ', '%1$s', count(*), sum(hash_record_extended(whole, 0))) from %1$s whole"
                            .formatted(table)));
        }
        return lines;
    }
}
