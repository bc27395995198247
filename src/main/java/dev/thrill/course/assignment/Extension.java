package dev.thrill.course.assignment;

import dev.thrill.account.Account;
import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;

/** A later due time for one student. */
@Entity
@DynamicUpdate
public class Extension extends NumberedEntity {
    @ManyToOne(fetch = FetchType.LAZY)
    public Assignment assignment;

    @ManyToOne(fetch = FetchType.LAZY)
    public Account account;

    public Instant dueAt;
    public String reason;

    /** As {@link Assignment#referencesShown}, for this student. */
    public boolean referencesShown;

    public static Optional<Extension> of(Assignment assignment, Account account) {
        return find("assignment.id = ?1 and account.id = ?2", assignment.id, account.id)
                .firstResultOptional();
    }
}
