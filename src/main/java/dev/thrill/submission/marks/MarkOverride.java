package dev.thrill.submission.marks;

import dev.thrill.account.Account;
import dev.thrill.course.assignment.Assignment;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;

/** Points that staff gave by hand, in place of what a student's submissions earn. */
@Entity
public class MarkOverride extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    @ManyToOne(fetch = FetchType.LAZY)
    public Assignment assignment;

    @ManyToOne(fetch = FetchType.LAZY)
    public Account account;

    public BigDecimal points;
    public String reason;
}
