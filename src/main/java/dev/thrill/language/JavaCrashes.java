package dev.thrill.language;

import dev.thrill.language.text.Clue;
import dev.thrill.sandbox.Printable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a Java stack trace, or a list of overflows, into plain words. */
final class JavaCrashes {
    private static final Pattern UNCAUGHT =
            Pattern.compile("Exception in thread \"[^\"\\n]*\" (?:[\\w$]+\\.){0,9}([\\w$]+)([^\\n]*)");
    private static final Pattern OWN_LINE =
            Pattern.compile("\\tat (?!java\\.)[^\\n(]*\\([\\p{L}\\w]+\\.java:(\\d+)\\)");
    private static final Pattern OVERFLOW = Pattern.compile("(?m)^(\\d{1,7}) (int|long)$");
    private static final int MOST_OVERFLOWS = 8;

    private JavaCrashes() {}

    static Optional<Crash> of(String errors) {
        if (errors.contains("java.lang.OutOfMemoryError")) {
            return Optional.of(Crash.OUT_OF_MEMORY);
        }
        Matcher uncaught = UNCAUGHT.matcher(errors);
        if (!uncaught.find()) {
            return Optional.empty();
        }
        String exception = uncaught.group(1);
        if (exception.equals("StackOverflowError") || errors.contains("Caused by: java.lang.StackOverflowError")) {
            return Optional.of(Crash.STACK_OVERFLOW);
        }
        Matcher line = OWN_LINE.matcher(errors);
        String where = line.find(uncaught.end()) ? " on line " + line.group(1) : "";
        return Optional.of(Crash.of(
                "It threw " + Printable.of(exception + uncaught.group(2), 200) + where + "." + advice(exception)));
    }

    static List<Clue> overflows(String noted) {
        return OVERFLOW.matcher(noted)
                .results()
                .limit(MOST_OVERFLOWS)
                .map(found -> new Clue(
                        Integer.parseInt(found.group(1)),
                        "Line " + found.group(1) + " overflows "
                                + (found.group(2).equals("int") ? "an int" : "a long")
                                + " on this input. A hash does that on purpose, but otherwise it may be the cause: "
                                + (found.group(2).equals("int")
                                        ? "do the arithmetic in long."
                                        : "keep the numbers smaller, or use BigInteger.")))
                .toList();
    }

    private static String advice(String exception) {
        return switch (exception) {
            case "NoSuchElementException" -> " It may have read past the end of the input.";
            case "NumberFormatException", "InputMismatchException" -> " The number may be too large for an int.";
            default -> "";
        };
    }
}
