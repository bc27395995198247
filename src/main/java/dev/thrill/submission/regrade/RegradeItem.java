package dev.thrill.submission.regrade;

import dev.thrill.submission.StoredReport;
import dev.thrill.submission.Submission;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** One submission in a regrade, with its report from before and, once graded, the one proposed. */
@Entity
public class RegradeItem extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long regradeId;

    @ManyToOne(fetch = FetchType.LAZY)
    public Submission submission;

    @ManyToOne(fetch = FetchType.LAZY)
    public StoredReport before;

    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable StoredReport after;
}
