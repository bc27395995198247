package dev.thrill.grading;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;

/**
 * How many times longer a reference takes now than when its curve was measured. Gradings share its recent timings, as
 * one timing beside each program would cost more and add its own noise to each rank.
 */
final class Drift {
    static final String FILE = "drift.txt";

    private static final Duration FRESH = Duration.ofMinutes(5);
    private static final Duration RECENT = Duration.ofHours(1);

    private final Path file;

    private record Timing(Instant at, double drift) {
        static Timing of(String line) {
            String[] parts = line.split(" ", 2);
            return new Timing(Instant.parse(parts[0]), Double.parseDouble(parts[1]));
        }

        boolean isWithin(Duration age, Instant now) {
            return !at.isAfter(now) && at.plus(age).isAfter(now);
        }

        String line() {
            return at + " " + drift + "\n";
        }
    }

    /** @param folder where the curve is kept */
    Drift(Path folder) {
        file = folder.resolve(FILE);
    }

    /** The file for a curve that has just been measured. */
    static byte[] noneAt(Instant now) {
        return new Timing(now, 1).line().getBytes(StandardCharsets.UTF_8);
    }

    /** The median of the recent timings. A student waits for a new one only if there is none. */
    double at(Instant now, DoubleSupplier timeAgain) {
        double[] sorted = withOneWithin(RECENT, now, timeAgain).stream()
                .mapToDouble(Timing::drift)
                .sorted()
                .toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Adds a timing if none is fresh. */
    void renew(Instant now, DoubleSupplier timeAgain) {
        withOneWithin(FRESH, now, timeAgain);
    }

    private List<Timing> withOneWithin(Duration age, Instant now, DoubleSupplier timeAgain) {
        try {
            List<Timing> recent = Files.readAllLines(file).stream()
                    .map(Timing::of)
                    .filter(each -> each.isWithin(RECENT, now))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (recent.stream().noneMatch(each -> each.isWithin(age, now))) {
                recent.add(new Timing(now, timeAgain.getAsDouble()));
                // Another worker may be reading it.
                Path whole = Files.createTempFile(file.getParent(), "partial-", "");
                Files.writeString(whole, recent.stream().map(Timing::line).collect(Collectors.joining()));
                Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return recent;
        } catch (IOException e) {
            throw new JudgeException("Cannot use " + file + ". Delete its folder, and it will be measured again.", e);
        }
    }
}
