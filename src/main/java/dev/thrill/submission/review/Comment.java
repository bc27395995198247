package dev.thrill.submission.review;

import dev.thrill.account.Account;
import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a member of staff wrote about a submission. Its author can read it. */
@Entity
public class Comment extends NumberedEntity {
    public long submissionId;

    /** Null once their account is erased. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Account author;

    public @Nullable Integer line;
    public String text;
    public Instant createdAt = Instant.now();
}
