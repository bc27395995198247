package dev.thrill.course;

import dev.thrill.platform.database.NumberedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Optional;

/** A tutorial group. */
@Entity(name = "CourseGroup")
public class Group extends NumberedEntity {
    @ManyToOne(fetch = FetchType.LAZY)
    public Course course;

    public String name;

    public static List<Group> in(Course course) {
        return list("from CourseGroup where course.id = ?1 order by name", course.id);
    }

    public static List<String> namesIn(Course course) {
        return in(course).stream().map(group -> group.name).toList();
    }

    public static Optional<Group> named(Course course, String name) {
        return find("from CourseGroup where course.id = ?1 and name = ?2", course.id, name)
                .firstResultOptional();
    }
}
