package dev.thrill.server.demo;

import dev.thrill.problem.Home;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemFolders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Programs that fail or raise a doubt. They lie outside their problem set, whose version they would change. */
final class Mishaps {
    private Mishaps() {}

    static List<Path> of(Problem problem) {
        Path folder = Home.installation().resolve("demonstration").resolve(problem.name());
        try {
            return List.copyOf(ProblemFolders.filesUnder(folder).values());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
