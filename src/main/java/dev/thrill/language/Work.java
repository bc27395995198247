package dev.thrill.language;

import dev.thrill.sandbox.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** What a counted run executed on each thread, in the order that the threads were made. */
public record Work(List<Long> threads) {
    static final String FILE = "work";

    /** Empty unless the run left a well-formed count. */
    public static Optional<Work> of(Outcome outcome) {
        byte[] file = outcome.kept().getOrDefault(FILE, new byte[0]);
        List<String> lines =
                new String(file, StandardCharsets.ISO_8859_1).lines().toList();
        if (lines.isEmpty() || lines.size() > 65_536 || !lines.stream().allMatch(Work::isCount)) {
            return Optional.empty();
        }
        return Optional.of(new Work(lines.stream().map(Long::valueOf).toList()));
    }

    public long total() {
        return threads.stream().mapToLong(Long::longValue).sum();
    }

    /** Fourteen digits are more than any run can reach, and few enough that no sum overflows. */
    private static boolean isCount(String line) {
        return !line.isEmpty() && line.length() <= 14 && line.chars().allMatch(c -> '0' <= c && c <= '9');
    }
}
