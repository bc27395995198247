package dev.thrill.language.text;

import dev.thrill.sandbox.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what gcc's warnings and sanitizers found into plain words. A program can forge these, and fool only its author. */
public final class GccClues {
    private static final Pattern FOUND = Pattern.compile("(?m)^\\[clue] ([1-9]\\d{0,6}) ([a-z-]{1,40}) (.*)");
    private static final Pattern WARNING = Pattern.compile("(?m)^[^:\\n]*:\\d+:\\d+: warning: (.*) \\[-W([a-z-]+)=?]$");
    private static final Pattern OWN_LINE = Pattern.compile("(?m)^/box/program/[^:\\n]*:(\\d{1,7}):\\d+: ");
    private static final Pattern VARIABLE = Pattern.compile("^.(\\w+)\\W");
    private static final Pattern UNCAUGHT = Pattern.compile("after throwing an instance of '([^'\\n]*)'");

    /** Here {@code long} and {@code long long} are the same size, so to confuse them does no harm. */
    private static final Pattern HARMLESS = Pattern.compile(
            "type .long (?:long )?(?:unsigned )?int[ *]*., but argument \\d+ has type .*.long (?:long )?(?:unsigned )?int");

    private static final int LONGEST_DETAIL = 200;

    private GccClues() {}

    /** From the standard error of a run with {@code native/sanitize.c}. */
    public static List<Clue> ofRun(String errors) {
        return FOUND.matcher(errors)
                .results()
                .map(found -> clue(
                        found.group(1), cause(found.group(2), Printable.of(found.group(3), LONGEST_DETAIL), errors)))
                .toList();
    }

    public static List<Clue> ofWarnings(String said) {
        List<Clue> clues = new ArrayList<>();
        for (MatchResult warning : WARNING.matcher(said).results().toList()) {
            // One that falls inside a library's template is followed by a note on the student's own line.
            Matcher own = OWN_LINE.matcher(said);
            if (own.find(warning.start())) {
                warned(warning.group(2), Printable.of(warning.group(1), LONGEST_DETAIL))
                        .ifPresent(words -> clues.add(clue(own.group(1), words)));
            }
        }
        return clues;
    }

    private static Clue clue(String line, String words) {
        return new Clue(Integer.parseInt(line), "Line " + line + " " + words);
    }

    private static String cause(String kind, String detail, String errors) {
        return switch (kind) {
            case "signed-integer-overflow" ->
                "has a signed overflow: " + detail.replaceFirst("(?i)^signed integer overflow: ", "")
                        + ". Use a wider type, such as long long, before the arithmetic.";
            case "integer-divide-by-zero" -> "divides by zero.";
            case "out-of-bounds-index" -> "has an index out of bounds. " + detail + ".";
            case "outside-array" -> "has an index out of bounds: it " + detail + " just outside an array.";
            case "missing-return" -> "begins a function that ends without returning its value.";
            case "arithmetic-fault" -> "has an arithmetic fault.";
            case "segmentation-fault" ->
                "is where it crashed: by an index far out of bounds, a bad pointer or a full stack.";
            case "abort" -> aborted(errors);
            default -> "does what the language leaves undefined. " + detail + ".";
        };
    }

    private static String aborted(String errors) {
        if (errors.contains("Assertion '!") && errors.contains("empty()' failed")) {
            return "takes an element from an empty container.";
        }
        if (errors.contains("size()' failed") || errors.contains("std::out_of_range")) {
            return "has an index out of bounds for its container.";
        }
        Matcher uncaught = UNCAUGHT.matcher(errors);
        return uncaught.find()
                ? "throws " + Printable.of(uncaught.group(1), LONGEST_DETAIL) + "."
                : "is where it aborted.";
    }

    private static Optional<String> warned(String option, String warning) {
        Matcher variable = VARIABLE.matcher(warning);
        return switch (option) {
            case "uninitialized", "maybe-uninitialized" ->
                Optional.of("has " + (variable.find() ? variable.group(1) : "a variable")
                        + ", which may be read before it is given a value. Set it where it is declared.");
            case "format" ->
                HARMLESS.matcher(warning).find()
                        ? Optional.empty()
                        : Optional.of("has a format that does not fit: " + warning + "."
                                + (warning.contains("long long")
                                        ? " A long long takes %lld."
                                        : warning.contains("long int") ? " A long takes %ld." : ""));
            case "return-type" ->
                Optional.of("is in a function that may end without returning its value.")
                        .filter(words -> warning.contains("non-void"));
            default -> Optional.empty();
        };
    }
}
