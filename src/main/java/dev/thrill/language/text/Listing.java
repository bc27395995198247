package dev.thrill.language.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program of several files is kept as one text: each file after a heading, the main one first. So whatever shows,
 * compares or comments on a source needs only one line number, and this tells which file's line that is. A program of
 * one file has no heading, and then nothing here changes anything.
 */
public record Listing(List<File> files) {
    /** Decoding removes this character from every upload, so no source can forge a heading. */
    private static final String MARK = "\uFEFF";

    private static final Pattern IN_WORDS =
            Pattern.compile("(?<=\\b[Ll]ines? )\\d{1,7}(?:(?:, | and )\\d{1,7}){0,50}\\b");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,7}");
    private static final Pattern LOCATION =
            Pattern.compile("([^\\s\"(/:]{1,200}\\.[\\w+]{1,4})(:|\", line )(\\d{1,7})");
    private static final Pattern MARGIN = Pattern.compile("^ *\\d{1,7}(?= \\|)");

    /** A file, and the line of the listing after which it begins. */
    public record File(String path, int heading) {}

    /** A line as its author knows it. */
    public record Line(String file, int number) {}

    public static Listing of(String text) {
        List<File> files = new ArrayList<>();
        List<String> lines = isHeading(text) ? text.lines().toList() : List.of();
        for (int index = 0; index < lines.size(); index++) {
            if (isHeading(lines.get(index))) {
                files.add(new File(lines.get(index).substring(MARK.length()), index + 1));
            }
        }
        return new Listing(files);
    }

    /** The text of these files, by path. */
    public static String join(Map<String, String> texts) {
        StringBuilder listing = new StringBuilder();
        texts.forEach((path, text) -> listing.append(MARK + path + "\n" + text + (text.endsWith("\n") ? "" : "\n")));
        return listing.toString();
    }

    /**
     * Each file by its path, after as many empty lines as stand before it in the listing. Compilers, counters and
     * stack traces then all tell the listing's lines.
     */
    public static Map<String, String> split(String text, String nameIfSingle) {
        List<File> files = of(text).files;
        if (files.isEmpty()) {
            return Map.of(nameIfSingle, text);
        }
        String[] texts = text.split(MARK + "[^\n]*\n", -1);
        Map<String, String> padded = new LinkedHashMap<>();
        files.forEach(file -> padded.put(file.path, "\n".repeat(file.heading) + texts[padded.size() + 1]));
        return padded;
    }

    public static boolean isHeading(String line) {
        return line.startsWith(MARK);
    }

    public boolean hasSeveral() {
        return !files.isEmpty();
    }

    /** A heading is line 0 of its file. */
    public Line line(int listed) {
        return files.stream()
                .filter(file -> file.heading <= listed)
                .reduce((earlier, later) -> later)
                .map(file -> new Line(file.path, listed - file.heading))
                .orElse(new Line("", listed));
    }

    /** The other way round. */
    public int listed(String path, int line) {
        return line
                + files.stream()
                        .filter(file -> file.path.equals(path))
                        .mapToInt(File::heading)
                        .sum();
    }

    /** Turns "line 57" in one of Thrill's sentences into "line 12 of Sieve.java". */
    public String inWords(String sentence) {
        return !hasSeveral()
                ? sentence
                : IN_WORDS.matcher(sentence)
                        .replaceAll(numbers -> Matcher.quoteReplacement(NUMBER.matcher(numbers.group())
                                .replaceAll(number -> {
                                    Line line = line(Integer.parseInt(number.group()));
                                    return Matcher.quoteReplacement(line.number + " of " + line.file);
                                })));
    }

    /** Puts each file's own numbers into what a compiler or a stack trace says. */
    public String inOutput(String output) {
        StringJoiner lines = new StringJoiner("\n");
        boolean quotesOwnFile = false;
        for (String line : output.split("\n", -1)) {
            Matcher margin = MARGIN.matcher(line);
            if (!margin.find()) {
                Matcher location = LOCATION.matcher(line);
                quotesOwnFile = location.find() ? isOwn(location) : quotesOwnFile;
                lines.add(location.replaceAll(found -> Matcher.quoteReplacement(
                        isOwn(found)
                                ? found.group(1) + found.group(2) + line(Integer.parseInt(found.group(3))).number
                                : found.group())));
            } else if (quotesOwnFile) {
                String own = String.valueOf(line(Integer.parseInt(margin.group().strip())).number);
                lines.add(" ".repeat(margin.end() - own.length()) + own + line.substring(margin.end()));
            } else {
                lines.add(line);
            }
        }
        return lines.toString();
    }

    private boolean isOwn(MatchResult location) {
        return line(Integer.parseInt(location.group(3))).file.endsWith(location.group(1));
    }
}
