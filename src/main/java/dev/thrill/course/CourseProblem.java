package dev.thrill.course;

import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.Optional;

/** What a course has decided about one problem. A problem with no row is closed. */
@Entity
public class CourseProblem extends NumberedEntity {
    @ManyToOne(fetch = FetchType.LAZY)
    public Course course;

    public String problem;
    public boolean open;

    @Enumerated(EnumType.STRING)
    public ReferencePolicy referencePolicy = ReferencePolicy.NEVER;

    public static Optional<CourseProblem> of(Course course, String problem) {
        return find("course.id = ?1 and problem = ?2", course.id, problem).firstResultOptional();
    }
}
