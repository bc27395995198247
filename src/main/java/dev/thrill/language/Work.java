package dev.thrill.language;

import dev.thrill.sandbox.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a counted run executed. A counter leaves it in a file: each thread's work on a line of its own, in the
 * order that the threads were made, a line {@code PLACE ID TURNS WORK CALL} for each site, and {@code /DIVISIONS}.
 *
 * @param divisions how often the processor divided integers
 */
public record Work(List<Long> threads, Map<Site, Count> sites, long divisions) {
    static final String FILE = "work";

    private static final int MOST_THREADS = 65_536;
    private static final int SITE_FIELDS = 5;
    /** More than any run can reach, and few enough that no sum overflows. */
    private static final int MOST_DIGITS = 13;

    /**
     * One place where work is counted, kept apart by the student's line that it is done for.
     *
     * @param line 0 for work that is no line's
     * @param call the library routine that the line called; empty for the line's own work
     * @param id tells it from the line's other sites, and is the same in every run of one program
     */
    public record Site(int line, String call, long id) {}

    /** How often a site ran, and the work that this came to. */
    public record Count(long turns, long work) {
        public Count plus(Count other) {
            return new Count(turns + other.turns, work + other.work);
        }
    }

    /** Empty unless the run left a well-formed count. */
    public static Optional<Work> of(Outcome outcome, Places places) {
        String text = new String(outcome.kept().getOrDefault(FILE, new byte[0]), StandardCharsets.UTF_8);
        List<Long> threads = new ArrayList<>();
        Map<Site, Count> sites = new HashMap<>();
        long divisions = 0;
        try {
            for (String line : text.lines().toList()) {
                String[] fields = line.split(" ", SITE_FIELDS);
                if (fields.length == SITE_FIELDS) {
                    sites.merge(
                            places.site(number(fields[0]), fields[4], number(fields[1])),
                            new Count(number(fields[2]), number(fields[3])),
                            Count::plus);
                } else if (line.startsWith("/")) {
                    divisions = number(line.substring(1));
                } else {
                    threads.add(number(line));
                }
            }
        } catch (NumberFormatException malformed) {
            return Optional.empty();
        }
        return threads.isEmpty() || threads.size() > MOST_THREADS
                ? Optional.empty()
                : Optional.of(new Work(List.copyOf(threads), sites, divisions));
    }

    public long total() {
        return threads.stream().mapToLong(Long::longValue).sum();
    }

    private static long number(String digits) {
        if (digits.length() > MOST_DIGITS) {
            throw new NumberFormatException("too long for a count");
        }
        return Long.parseUnsignedLong(digits);
    }
}
