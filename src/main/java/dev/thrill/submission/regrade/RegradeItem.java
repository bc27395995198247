package dev.thrill.submission.regrade;

import dev.thrill.platform.database.NumberedEntity;
import dev.thrill.submission.StoredReport;
import dev.thrill.submission.Submission;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** One submission in a regrade, with its report from before and, once graded, the one proposed. */
@Entity
public class RegradeItem extends NumberedEntity {
    public long regradeId;

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission submission;

    @ManyToOne(fetch = FetchType.LAZY)
    public StoredReport before;

    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable StoredReport after;
}
