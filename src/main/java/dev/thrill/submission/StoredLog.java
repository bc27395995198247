package dev.thrill.submission;

import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.log.RunLogs;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The run log that a report was decided from. A report from before logs were kept has none. */
@Entity
@Table(name = "run_log")
public class StoredLog extends PanacheEntityBase {
    @Id
    public long reportId;

    public byte[] bytes;

    static void keep(StoredReport report, RunLog log) {
        StoredLog stored = new StoredLog();
        stored.reportId = report.id;
        stored.bytes = RunLogs.compressed(log);
        stored.persist();
    }

    static void replace(long reportId, RunLog log) {
        update("bytes = ?1 where reportId = ?2", RunLogs.compressed(log), reportId);
    }

    public static boolean exists(long reportId) {
        return count("reportId", reportId) > 0;
    }

    public static Optional<RunLog> of(long reportId) {
        return StoredLog.<StoredLog>findByIdOptional(reportId).map(stored -> {
            try {
                return RunLogs.read(new ByteArrayInputStream(stored.bytes));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
