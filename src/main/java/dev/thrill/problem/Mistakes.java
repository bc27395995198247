package dev.thrill.problem;

import com.fasterxml.jackson.core.JsonPointer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** What is wrong in one {@code problem.yaml}. Grading stops at the first mistake; a draft's author is told of all. */
final class Mistakes {
    private static final int MOST = 20;

    private final ProblemFile file;
    private final boolean draft;
    private final Map<JsonPointer, String> found = new LinkedHashMap<>();

    Mistakes(ProblemFile file, boolean draft) {
        this.file = file;
        this.draft = draft;
    }

    boolean isDraft() {
        return draft;
    }

    /** No more is said of a part that is already at fault, or of what it holds. */
    void add(JsonPointer part, String complaint) {
        if (found.size() < MOST && found.keySet().stream().noneMatch(known -> holds(known, part))) {
            found.put(part, complaint);
        }
        if (!draft) {
            throwAny();
        }
    }

    boolean anyIn(JsonPointer part) {
        return found.keySet().stream().anyMatch(known -> holds(part, known));
    }

    /** One on each line of the message, in the order of the file. */
    void throwAny() {
        if (!found.isEmpty()) {
            throw new InvalidProblemException(found.keySet().stream()
                    .sorted(Comparator.comparingInt(part -> file.lineOf(blamed(part))))
                    .map(part -> file.mistake(blamed(part), found.getOrDefault(part, "")))
                    .collect(Collectors.joining("\n")));
        }
    }

    /** An absent part is blamed on the line of what should hold it. */
    private JsonPointer blamed(JsonPointer part) {
        return file.tree().at(part).isMissingNode() && !part.matches() ? blamed(part.head()) : part;
    }

    private static boolean holds(JsonPointer outer, JsonPointer inner) {
        return (inner + "/").startsWith(outer + "/");
    }
}
