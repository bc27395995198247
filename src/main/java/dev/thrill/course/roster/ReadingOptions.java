package dev.thrill.course.roster;

import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What staff say about how to read a class list, where it would be read wrongly.
 *
 * @param headings the column to take for a field; an empty heading takes none
 */
public record ReadingOptions(@Nullable String encoding, Map<Field, String> headings) {
    private static final int MAX_CHOICE_LENGTH = 300;

    /** From a form or an address, where each choice is {@code FIELD:HEADING}, or blank when it is not made. */
    public static ReadingOptions typed(@Nullable String encoding, List<String> choices) {
        Map<Field, String> headings = new EnumMap<>(Field.class);
        for (String choice : choices) {
            String line = Text.optionalLine("A choice of column", choice, MAX_CHOICE_LENGTH);
            if (!line.isEmpty()) {
                Field field = fieldOf(line);
                if (headings.put(field, line.substring(field.id().length() + 1).strip()) != null) {
                    throw Refusal.badRequest("The column for " + field.id() + " is chosen twice.");
                }
            }
        }
        return new ReadingOptions(encoding, headings);
    }

    private static Field fieldOf(String choice) {
        return Arrays.stream(Field.values())
                .filter(field -> choice.startsWith(field.id() + ":"))
                .findFirst()
                .orElseThrow(() -> Refusal.badRequest("The value of use must be FIELD:HEADING, where FIELD is one of "
                        + Arrays.stream(Field.values()).map(Field::id).collect(Collectors.joining(", ")) + "."));
    }
}
