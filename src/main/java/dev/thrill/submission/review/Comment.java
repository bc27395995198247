package dev.thrill.submission.review;

import dev.thrill.account.Account;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a member of staff wrote about a submission. Its author can read it. */
@Entity
public class Comment extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long submissionId;

    /** Null once their account is erased. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Account author;

    public @Nullable Integer line;
    public String text;
    public Instant createdAt = Instant.now();
}
