package dev.thrill.lecture.timing;

import dev.thrill.grading.log.Fault;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one run went.
 *
 * @param answer its tokens, one space apart; null unless it ended well and printed some
 * @param seconds wall time with start-up taken out, and at least a millisecond
 * @param peakBytes null where the system does not tell
 * @param fault why there is no answer, as the end of a sentence that begins "It"; else empty
 * @param operations null unless they were counted
 */
public record Timing(
        @Nullable String answer,
        double seconds,
        double wallSeconds,
        @Nullable Long peakBytes,
        String fault,
        @Nullable Long operations) {

    public static final String OUT_OF_TIME = "ran out of time";

    private static final double SHORTEST_SECONDS = 0.001;
    private static final int MAX_SHOWN = 200;

    static Timing of(Outcome outcome, Optional<Fault> fault, double startUpSeconds, @Nullable Long operations) {
        String printed =
                new String(outcome.output(), StandardCharsets.UTF_8).strip().replaceAll("\\s+", " ");
        boolean answered = outcome.succeeded() && !printed.isEmpty();
        // Long answers are compared too, so what is cut off still tells them apart.
        String rest = printed.length() > MAX_SHOWN ? " #" + Integer.toHexString(printed.hashCode()) : "";
        return new Timing(
                answered ? Printable.of(printed, MAX_SHOWN) + rest : null,
                Math.max(SHORTEST_SECONDS, outcome.wallSeconds() - startUpSeconds),
                outcome.wallSeconds(),
                outcome.peakBytes() > 0 ? outcome.peakBytes() : null,
                answered ? "" : fault.map(found -> phrase(found, outcome)).orElse("printed nothing"),
                operations);
    }

    public boolean answered() {
        return answer != null;
    }

    /** An answer for JSON or a spreadsheet: a number where it is one integer, and otherwise text. */
    public static @Nullable Object typed(@Nullable String answer) {
        return answer != null && answer.matches("-?[0-9]{1,60}") ? new BigInteger(answer) : answer;
    }

    /** The answer for people, with any thousands marked. */
    public String shownAnswer() {
        return typed(answer) instanceof BigInteger number
                ? String.format(Locale.ROOT, "%,d", number)
                : String.valueOf(answer);
    }

    /** Grading's words advise a student. An audience needs only a few. */
    private static String phrase(Fault fault, Outcome outcome) {
        return switch (fault.verdict()) {
            case TIME_LIMIT -> OUT_OF_TIME;
            case MEMORY_LIMIT -> "ran out of memory";
            case OUTPUT_LIMIT -> "wrote too much";
            case FORBIDDEN ->
                fault.exhausted() ? "started too many threads" : "tried something that the sandbox forbids";
            default ->
                Printable.of(outcome.errorOutput(), MAX_SHOWN)
                        .strip()
                        .lines()
                        .findFirst()
                        .map(line -> "crashed: " + line.replaceFirst("^Exception in thread \"\\w+\" ", ""))
                        .orElse("crashed");
        };
    }
}
