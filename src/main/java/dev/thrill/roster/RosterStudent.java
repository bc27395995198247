package dev.thrill.roster;

import org.jspecify.annotations.Nullable;

/** One student of a class list. What the file does not give is null. */
public record RosterStudent(
        String username,
        String name,
        @Nullable String email,
        @Nullable String studentNumber,
        @Nullable String group) {}
