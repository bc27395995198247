package dev.thrill.course.roster;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.thrill.course.people.GroupNames;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student of a class list. What the file does not give is null.
 *
 * @param groups sorted
 */
public record RosterStudent(
        String username,
        String name,
        @Nullable String email,
        @Nullable String studentNumber,
        List<String> groups) {

    @JsonProperty
    public @Nullable String group() {
        return GroupNames.joined(groups);
    }

    RosterStudent alsoIn(List<String> more) {
        List<String> all = Stream.concat(groups.stream(), more.stream())
                .distinct()
                .sorted()
                .toList();
        return new RosterStudent(username, name, email, studentNumber, all);
    }
}
