package dev.thrill.submission.regrade;

import dev.thrill.course.Course;
import dev.thrill.platform.database.NumberedEntity;
import dev.thrill.platform.web.Refusal;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A second grading of one submission, or of all to a problem. It changes nothing until staff apply it. */
@Entity
public class Regrade extends NumberedEntity {
    /** An open regrade is being graded, or waits for a decision. */
    public enum State {
        OPEN,
        APPLYING,
        APPLIED,
        DISCARDED
    }

    public long courseId;
    public String problem;

    /** Null when it covers the whole problem. */
    public @Nullable Long submissionId;

    /** Whether it leaves out what the present version of the problem has already graded. */
    public boolean onlyOutdated;

    @Enumerated(EnumType.STRING)
    public State state = State.OPEN;

    public Instant createdAt = Instant.now();

    static Regrade locked(Course course, long id) {
        return Regrade.<Regrade>find("id = ?1 and courseId = ?2", id, course.id)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional()
                .orElseThrow(Regrade::notFound);
    }

    static Refusal notFound() {
        return Refusal.notFound("This course has no such regrade.");
    }
}
