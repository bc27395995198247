package dev.thrill.grading.decide;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers a report's flags, which ask a tutor to look, and its notes, which only inform. */
final class Remarks {
    private final Set<String> flags = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    void flag(String reason) {
        flags.add(reason);
    }

    void note(String remark) {
        notes.add(remark);
    }

    List<String> flags() {
        return List.copyOf(flags);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
