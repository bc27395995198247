package dev.thrill.language.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * How the files of one program fit together in a language.
 *
 * @param headers the endings of files that are only ever included
 * @param comment a pattern for its comments
 * @param start a pattern for where a program begins
 * @param use a pattern by which one file uses another, whose name without its ending stands for {@code %s}. Empty if a
 *     file that begins a program is never also a part of one
 */
public record Linkage(List<String> headers, String comment, String start, String use) {
    public static final String SLASHED_COMMENT = "(?s:/\\*.*?(?:\\*/|\\z))|//.*";

    /** The paths at which the program could begin. A part that has a main of its own, for testing, is not among them. */
    public List<String> starts(Map<String, String> texts) {
        Map<String, String> code = new TreeMap<>();
        texts.forEach((path, text) -> code.put(path, text.replaceAll(comment, "")));
        Pattern begins = Pattern.compile(start, Pattern.MULTILINE);
        List<String> starts = code.keySet().stream()
                .filter(path -> begins.matcher(code.get(path)).find())
                .toList();
        List<String> unused =
                starts.stream().filter(path -> !isUsed(path, code)).toList();
        return unused.isEmpty() ? starts : unused;
    }

    private boolean isUsed(String path, Map<String, String> code) {
        String stem = path.replaceFirst(".*/", "").replaceFirst("\\.[^.]*$", "");
        Pattern used = Pattern.compile(use.replace("%s", Pattern.quote(stem)), Pattern.MULTILINE);
        return !use.isEmpty()
                && code.entrySet().stream()
                        .anyMatch(other -> !other.getKey().equals(path)
                                && used.matcher(other.getValue()).find());
    }
}
