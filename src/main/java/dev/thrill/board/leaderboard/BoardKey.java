package dev.thrill.board.leaderboard;

import dev.thrill.course.Course;
import dev.thrill.course.Group;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what a board holds.
 *
 * @param published whether a freeze applies; with none set, staff see the published board too
 * @param groupId 0 for all groups
 * @param language empty for all languages
 */
record BoardKey(
        long courseId,
        List<String> problems,
        boolean published,
        long groupId,
        String language,
        @Nullable Instant frozenAt) {
    static BoardKey of(Course course, List<String> problems, BoardView view) {

        return new BoardKey(
                course.id,
                problems,
                !view.live() || course.freezeAt == null,
                Group.filterId(course, Objects.requireNonNullElse(view.group(), "")),
                Objects.requireNonNullElse(view.language(), ""),
                course.isFrozen() ? course.freezeAt : null);
    }
}
