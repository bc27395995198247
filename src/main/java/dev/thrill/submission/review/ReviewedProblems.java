package dev.thrill.submission.review;

import dev.thrill.course.Course;
import dev.thrill.course.CourseProblem;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.problem.Problem;
import dev.thrill.submission.Submission;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The problems that staff can review. Closing one to students does not end the marking of it. */
@ApplicationScoped
public class ReviewedProblems {
    private final Catalog catalog;

    ReviewedProblems(Catalog catalog) {
        this.catalog = catalog;
    }

    public List<Problem> of(Course course) {
        return CourseProblem.<CourseProblem>list("course.id = ?1 order by problem", course.id).stream()
                .flatMap(row -> catalog.find(row.problem).stream())
                .toList();
    }

    public Problem require(Course course, @Nullable String name) {
        String wanted = Text.line("The problem", name, 200);
        return CourseProblem.of(course, wanted)
                .flatMap(row -> catalog.find(row.problem))
                .orElseThrow(() -> Refusal.notFound("This course has no problem called \"" + wanted + "\"."));
    }

    /** The one named, or else the one that was last submitted to, or else the course's first. */
    public Optional<Problem> chosen(Course course, @Nullable String name) {
        if (name != null && !name.isBlank()) {
            return Optional.of(require(course, name));
        }
        return Submission.<Submission>find("course.id = ?1 order by id desc", course.id)
                .firstResultOptional()
                .flatMap(latest -> catalog.find(latest.problem))
                .or(() -> of(course).stream().findFirst());
    }
}
