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
 * How many times longer a reference takes than its curve says, by its latest timings. A curve rests on one timing, whose
 * luck would otherwise set one worker's ranks apart from another's for good.
 */
final class Drift {
    static final String FILE = "drift.txt";

    private static final Duration FRESH = Duration.ofSeconds(30);
    private static final int KEPT = 60;

    private final Path file;

    private record Timing(Instant at, double drift) {
        static Timing of(String line) {
            String[] parts = line.split(" ", 2);
            return new Timing(Instant.parse(parts[0]), Double.parseDouble(parts[1]));
        }

        boolean isFresh(Instant now) {
            return !at.isAfter(now) && at.plus(FRESH).isAfter(now);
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

    double median() {
        double[] sorted = timings().stream().mapToDouble(Timing::drift).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Adds a timing if none is fresh. */
    void renew(Instant now, DoubleSupplier timeAgain) {
        List<Timing> timings = new ArrayList<>(timings());
        if (timings.stream().anyMatch(each -> each.isFresh(now))) {
            return;
        }
        timings.add(new Timing(now, timeAgain.getAsDouble()));
        List<Timing> latest = timings.subList(Math.max(0, timings.size() - KEPT), timings.size());
        try {
            // Another worker may be reading it.
            Path whole = Files.createTempFile(file.getParent(), "partial-", "");
            Files.writeString(whole, latest.stream().map(Timing::line).collect(Collectors.joining()));
            Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private List<Timing> timings() {
        try {
            return Files.readAllLines(file).stream().map(Timing::of).toList();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private JudgeException unusable(IOException e) {
        return new JudgeException("Cannot use " + file + ". Delete its folder, and it will be measured again.", e);
    }
}
