package dev.thrill.grading.measure;

import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Compares output with the right answer, token by token. White space never matters. */
public final class Answers {
    private static final Pattern TOKEN = Pattern.compile("[^\\s\\uFEFF]+");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");

    private Answers() {}

    public static boolean match(String expected, String actual) {
        return find(TOKEN, expected).equals(find(TOKEN, actual));
    }

    /** What is wrong with output that does not match. */
    static String difference(String expected, String actual) {
        List<String> right = find(TOKEN, expected);
        List<String> printed = find(TOKEN, actual);
        if (printed.isEmpty()) {
            return "It printed nothing on standard output.";
        }
        if (right.size() == 1 && printed.size() == 1) {
            if (printed.get(0).replaceFirst("\\.0*$", "").replace(",", "").equals(right.get(0))) {
                return "The number is right, but it must be printed as plain digits.";
            }
        }
        if (!right.isEmpty() && right.size() < 100 && Collections.indexOfSubList(find(NUMBER, actual), right) >= 0) {
            return "The number is right, but other text was printed too. Print only the answer; prompts and debugging"
                    + " can go to standard error.";
        }
        return "It printed a wrong answer.";
    }

    private static List<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
