package dev.thrill.grading.measure;

import dev.thrill.grading.Verdict;
import dev.thrill.sandbox.Printable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One mistake that many students make, and how it is known.
 *
 * @param verdicts those that it can lead to
 * @param code what a line of the source shows; empty if the source need show nothing
 * @param times how many such lines it takes
 * @param said what the fault's words, the compiler or standard error show
 * @param words for the student. {@code {line}} is that line's number, and {@code {code}} what was found on it
 */
record Slip(Set<Verdict> verdicts, Optional<Pattern> code, int times, Pattern said, String words) {
    static Slip of(Set<Verdict> verdicts, String words) {
        return new Slip(verdicts, Optional.empty(), 1, Pattern.compile(""), words);
    }

    Slip inCode(String pattern) {
        return new Slip(verdicts, Optional.of(Pattern.compile(pattern)), times, said, words);
    }

    Slip twice() {
        return new Slip(verdicts, code, 2, said, words);
    }

    Slip whenSaid(String pattern) {
        return new Slip(verdicts, code, times, Pattern.compile(pattern), words);
    }

    /** Empty unless this is what happened. */
    Optional<String> explain(Verdict verdict, String evidence, List<String> lines) {
        if (!verdicts.contains(verdict) || !said.matcher(evidence).find()) {
            return Optional.empty();
        }
        if (code.isEmpty()) {
            return Optional.of(words);
        }
        int seen = 0;
        for (int index = 0; index < lines.size(); index++) {
            Matcher found = code.get().matcher(lines.get(index));
            if (found.find() && ++seen == times) {
                return Optional.of(words.replace("{line}", String.valueOf(index + 1))
                        .replace("{code}", Printable.of(found.group().strip(), 60)));
            }
        }
        return Optional.empty();
    }
}
