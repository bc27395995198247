package dev.thrill.course;

import dev.thrill.account.Account;
import dev.thrill.platform.database.NumberedEntity;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One thing that a member of staff did. */
@Entity
public class AuditEntry extends NumberedEntity {
    @ManyToOne(fetch = FetchType.LAZY)
    public Course course;

    /** Null once their account is erased. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Account actor;

    /** The person it was done to, if any. The entry is erased with them. */
    @ManyToOne(fetch = FetchType.LAZY)
    public @Nullable Account subject;

    public String action;
    public String detail;
    public Instant at = Instant.now();

    /** The newest first, with their people. */
    public static PanacheQuery<AuditEntry> in(Course course) {
        return find(
                "from AuditEntry e left join fetch e.actor left join fetch e.subject where e.course.id = ?1 order by e.id desc",
                course.id);
    }
}
