package dev.thrill.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.thrill.grading.Report;
import dev.thrill.grading.Scaling;
import dev.thrill.grading.Verdict;
import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One grading of a submission. Only its pace is ever changed, as it is timed again. */
@Entity
@Table(name = "report")
@DynamicUpdate
public class StoredReport extends NumberedEntity {
    /** A regrade's report is pending until staff apply or discard it. */
    public enum State {
        CURRENT,
        SUPERSEDED,
        PENDING,
        DISCARDED
    }

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission submission;

    @Enumerated(EnumType.STRING)
    public State state;

    @Enumerated(EnumType.STRING)
    public Verdict verdict;

    public @Nullable Integer step;

    @ColumnTransformer(write = "cast(? as jsonb)")
    public String body;

    public Instant createdAt = Instant.now();

    public Report report() {
        return StoredJson.read(body, Report.class);
    }

    void setPace(Scaling.Pace pace) {
        ObjectNode report = StoredJson.read(body, ObjectNode.class);
        report.withObjectProperty("scaling").putPOJO("pace", pace);
        body = StoredJson.write(report);
    }
}
