package dev.thrill.course;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Optional;

/** What a course has decided about one problem. A problem with no row is closed. */
@Entity
public class CourseProblem extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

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
