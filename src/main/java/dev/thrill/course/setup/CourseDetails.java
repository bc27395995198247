package dev.thrill.course.setup;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.thrill.course.Course;
import dev.thrill.course.Role;
import dev.thrill.platform.web.Links;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A course as one reader may see it. Only staff are given the join code and the display's address. */
public record CourseDetails(
        String slug,
        String name,
        String timeZone,
        Role role,
        boolean joinable,
        @Nullable Instant freezeAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String joinCode,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String displayUrl) {

    static CourseDetails of(Course course, Role role, Links links) {
        return new CourseDetails(
                course.slug,
                course.name,
                course.timeZone.getId(),
                role,
                course.joinable,
                course.freezeAt,
                role.isStaff() ? course.joinCode : null,
                role.isStaff() ? links.absolute("/display/" + course.displayToken) : null);
    }
}
