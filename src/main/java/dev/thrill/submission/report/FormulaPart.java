package dev.thrill.submission.report;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A stretch of a complexity such as {@code n^1.5 / log n}, and the power that follows it, which may be empty. */
public record FormulaPart(String text, String power) {
    private static final Pattern PART =
            Pattern.compile("(.+?)(?:\\^([0-9]+(?:\\.[0-9]+)?|\\([^)]*\\))|$)", Pattern.DOTALL);

    static List<FormulaPart> of(String formula) {
        return PART.matcher(formula)
                .results()
                .map(part -> new FormulaPart(
                        part.group(1),
                        Objects.requireNonNullElse(part.group(2), "").replaceAll("[()]", "")))
                .toList();
    }
}
