package dev.thrill.language.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds characters that word processors, slides and web pages put into code, and that look like the right ones. */
public final class Typography {
    private static final Pattern FIRST_ERROR_LINE = Pattern.compile("(?::|, line )(\\d{1,7})(?:(?::\\d+)?: error|\\n)");

    private static final List<LookAlike> LOOK_ALIKES = List.of(
            new LookAlike("[\u2018-\u201F]", "curly quotes", "straight ones (\" and ')"),
            new LookAlike("[\u2010-\u2015\u2212]", "a typographic dash", "a plain minus sign"),
            new LookAlike("[\u00A0\u2000-\u200D\u202F\u2060\u3000\uFEFF]", "a special space", "an ordinary one"),
            new LookAlike("[\uFF01-\uFF5E]", "full-width punctuation", "the ASCII kind"));

    private record LookAlike(String characters, String name, String replacement) {}

    private Typography() {}

    /** A sentence about the line of the compiler's first error, or nothing if no such character is on it. */
    public static String fault(String source, String compilerOutput) {
        Matcher error = FIRST_ERROR_LINE.matcher(compilerOutput);
        if (!error.find()) {
            return "";
        }
        int number = Integer.parseInt(error.group(1));
        String line = source.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
        return LOOK_ALIKES.stream()
                .filter(kind -> Pattern.compile(kind.characters()).matcher(line).find())
                .findFirst()
                .map(kind -> " Line " + number + " has " + kind.name() + ", as text copied from a document often does."
                        + " Type " + kind.replacement() + " instead.")
                .orElse("");
    }
}
