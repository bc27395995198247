package dev.thrill.course.roster;

import java.util.List;

/**
 * What a class list holds.
 *
 * @param problems why it cannot be imported, each with its row
 * @param notes what was assumed in reading it
 */
public record Roster(List<RosterStudent> students, List<String> problems, List<String> notes, ColumnUse columns) {
    static Roster unreadable(String problem, ColumnUse columns) {
        return new Roster(List.of(), List.of(problem), List.of(), columns);
    }
}
