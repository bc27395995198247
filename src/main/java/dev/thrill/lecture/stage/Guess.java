package dev.thrill.lecture.stage;

import java.util.List;
import java.util.stream.IntStream;

/** One of the answers that a phone offers. A guess is stored as its place in {@link #ALL}. */
public record Guess(String label, double belowSeconds) {
    public static final List<Guess> ALL = List.of(
            new Guess("Under a second", 1),
            new Guess("1 to 10 seconds", 10),
            new Guess("10 to 60 seconds", 60),
            new Guess("1 to 10 minutes", 600),
            new Guess("10 to 60 minutes", 3_600),
            new Guess("1 to 24 hours", 86_400),
            new Guess("Over a day", Double.MAX_VALUE));

    static int placeOf(double seconds) {
        return IntStream.range(0, ALL.size())
                .filter(place -> seconds < ALL.get(place).belowSeconds)
                .findFirst()
                .orElse(ALL.size() - 1);
    }
}
