package dev.thrill.course.people;

import dev.thrill.platform.web.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One person's groups as one line of text. A comma may part two names, or belong to one, as in "Monday, 10:00". */
public final class GroupNames {
    public static final int MAX_LINE_LENGTH = 500;

    private static final int MAX_NAME_LENGTH = 100;
    /** Canvas writes sections as a sentence: "A, B, and C". */
    private static final Pattern COMMA = Pattern.compile(" ?,(?: and )? ?|$");

    private static final Pattern AND = Pattern.compile(" and ");

    private GroupNames() {}

    /** Null for no group. */
    public static @Nullable String joined(List<String> names) {
        return names.isEmpty() ? null : String.join(", ", names);
    }

    /**
     * The names in a line, sorted. It is one name unless it is said to be a list, or a part of it is a known group.
     *
     * @param known the names that are certainly groups
     */
    public static List<String> split(String text, Set<String> known, boolean isList) {
        String line = Text.optionalLine("The list of groups", text, MAX_LINE_LENGTH);
        List<String> parts = betweenCommas(line, known).stream()
                .flatMap(part -> aroundAnd(part, known).stream())
                .toList();
        boolean several = known.contains(line)
                ? known.containsAll(parts)
                : isList || parts.stream().anyMatch(known::contains);
        return (several ? parts : List.of(line))
                .stream()
                        .map(name -> Text.optionalLine("The group's name", name, MAX_NAME_LENGTH))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** Keeps together the longest known name at each place, short of the whole line. */
    private static List<String> betweenCommas(String line, Set<String> known) {
        List<MatchResult> ends = COMMA.matcher(line).results().toList();
        List<String> parts = new ArrayList<>();
        int start = 0;
        int next = 0;
        while (next < ends.size()) {
            int last = Math.max(next, ends.size() - (next == 0 ? 2 : 1));
            while (last > next
                    && !known.contains(line.substring(start, ends.get(last).start()))) {
                last--;
            }
            parts.add(line.substring(start, ends.get(last).start()));
            start = ends.get(last).end();
            next = last + 1;
        }
        return parts;
    }

    /** Both sides must be known, since "Algorithms and Data Structures" is one section. */
    private static List<String> aroundAnd(String part, Set<String> known) {
        return AND.matcher(part)
                .results()
                .map(and -> List.of(part.substring(0, and.start()), part.substring(and.end())))
                .filter(known::containsAll)
                .findFirst()
                .orElse(List.of(part));
    }
}
