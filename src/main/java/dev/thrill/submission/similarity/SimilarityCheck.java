package dev.thrill.submission.similarity;

import dev.thrill.course.Course;
import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The latest search for similar programs among a course's submissions to one problem. */
@Entity
public class SimilarityCheck extends NumberedEntity {
    /** A running check may still be waiting for a worker. */
    public enum State {
        RUNNING,
        DONE,
        FAILED
    }

    public long courseId;
    public String problem;

    @Enumerated(EnumType.STRING)
    public State state = State.RUNNING;

    public int compared;

    /** Programs that were too short. */
    public int leftOut;

    /** The submissions that JPlag could not parse, which were compared as plain tokens. */
    public List<Long> unparsed = List.of();

    public @Nullable String failure;
    public Instant createdAt = Instant.now();

    static Optional<SimilarityCheck> of(Course course, String problem) {
        return find("courseId = ?1 and problem = ?2", course.id, problem).firstResultOptional();
    }
}
