package dev.thrill.language;

import dev.thrill.sandbox.Printable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a Java stack trace into plain words. */
final class JavaCrashes {
    private static final Pattern UNCAUGHT =
            Pattern.compile("Exception in thread \"[^\"\\n]*\" (?:[\\w$]+\\.){0,9}([\\w$]+)([^\\n]*)");
    private static final Pattern OWN_LINE = Pattern.compile("\\tat (?!java\\.)[^\\n(]*\\(\\w+\\.java:(\\d+)\\)");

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

    private static String advice(String exception) {
        return switch (exception) {
            case "NoSuchElementException" -> " It may have read past the end of the input.";
            case "NumberFormatException", "InputMismatchException" -> " The number may be too large for an int.";
            default -> "";
        };
    }
}
