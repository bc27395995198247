package dev.thrill.submission;

import dev.thrill.account.Account;
import dev.thrill.course.Course;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One person's best submission to one problem, whatever the freeze or the deadline. A view: it cannot be written. */
@Entity
@Immutable
public class Standing extends PanacheEntityBase {
    @Id
    public long submissionId;

    public long courseId;
    public String problem;
    public long accountId;
    public int step;
    public String language;
    public @Nullable Double relativeTime;
    public Instant uploadedAt;

    public static List<Standing> of(Course course, Account account) {
        return list("courseId = ?1 and accountId = ?2", course.id, account.id);
    }
}
