package dev.thrill.submission.marks;

import dev.thrill.account.Account;
import dev.thrill.course.assignment.Assignment;
import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;

/** Points that staff gave by hand, in place of what a student's submissions earn. */
@Entity
public class MarkOverride extends NumberedEntity {
    @ManyToOne(fetch = FetchType.LAZY)
    public Assignment assignment;

    @ManyToOne(fetch = FetchType.LAZY)
    public Account account;

    public BigDecimal points;
    public String reason;

    /** What working out a mark reads of one. */
    record Given(Long assignmentId, Long accountId, BigDecimal points, String reason) {}
}
