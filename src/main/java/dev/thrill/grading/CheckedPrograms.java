package dev.thrill.grading;

import dev.thrill.language.Program;
import dev.thrill.language.Source;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that have passed their cases and wait to be measured, so that a busy worker need not compile them twice. */
final class CheckedPrograms {
    /** They are measured in the order that they came, so past this it is the newest that are left out. */
    private static final long MOST_BYTES = 128 * Limits.MIB;

    /** By then another worker has measured it. */
    private static final Duration LONGEST = Duration.ofHours(1);

    private final Map<Source, Kept> waiting = new HashMap<>();

    private record Kept(Scratch scratch, Program program, long bytes, Instant until) {}

    /** Takes the program's folder from its workbench. */
    synchronized void keep(Source source, Program program) {
        waiting.entrySet().removeIf(each -> {
            boolean stale =
                    each.getKey().equals(source) || each.getValue().until.isBefore(Instant.now());
            if (stale) {
                each.getValue().scratch.close();
            }
            return stale;
        });
        try (Stream<Path> files = Files.list(program.folder())) {
            long bytes = source.text().length()
                    + files.mapToLong(file -> file.toFile().length()).sum();
            if (bytes + waiting.values().stream().mapToLong(Kept::bytes).sum() <= MOST_BYTES) {
                Scratch scratch = Scratch.folder();
                waiting.put(
                        source,
                        new Kept(
                                scratch,
                                program.movedTo(scratch),
                                bytes,
                                Instant.now().plus(LONGEST)));
            }
        } catch (IOException e) {
            // It will be compiled again.
        }
    }

    /** Hands it over to a workbench. */
    synchronized Optional<Program> take(Source source, Workbench bench) {
        Kept kept = waiting.remove(source);
        if (kept == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(bench.adopt(kept.program));
        } catch (IOException tidiedAway) {
            return Optional.empty();
        } finally {
            kept.scratch.close();
        }
    }
}
