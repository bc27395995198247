package dev.thrill.course.roster;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What importing a class list does, or would do.
 *
 * @param problems why nothing can be imported, each with its row
 * @param notes what was assumed, for the sender to check
 * @param notListed how many of the course's students the file lacks; they stay enrolled
 */
public record RosterOutcome(
        List<Entry> students,
        List<String> problems,
        List<String> notes,
        ColumnUse columns,
        int notListed,
        boolean applied) {

    /** What happens to one person. */
    public enum Change {
        /** Enrolled, with a new account to claim. */
        NEW,
        /** Enrolled, with the account that they already have. */
        ENROLLED,
        UPDATED,
        UNCHANGED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A student as the file gives them, and which of their details that changes.
     *
     * @param warning whose the username is, if that may be someone else
     */
    public record Entry(
            @JsonUnwrapped RosterStudent student,
            Change change,
            List<String> fields,
            @Nullable String warning) {}

    @JsonProperty
    public long added() {
        return count(Change.NEW) + count(Change.ENROLLED);
    }

    @JsonProperty
    public long updated() {
        return count(Change.UPDATED);
    }

    @JsonProperty
    public long unchanged() {
        return count(Change.UNCHANGED);
    }

    public boolean changesAnything() {
        return added() + updated() > 0;
    }

    RosterOutcome asApplied() {
        return new RosterOutcome(students, problems, notes, columns, notListed, true);
    }

    private long count(Change change) {
        return students.stream().filter(entry -> entry.change == change).count();
    }
}
