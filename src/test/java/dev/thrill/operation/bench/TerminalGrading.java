package dev.thrill.operation.bench;

import dev.thrill.problem.Home;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code thrill grade} as a user would. */
final class TerminalGrading {
    private TerminalGrading() {}

    static byte[] json(String problem, Path file, List<String> options) throws IOException, InterruptedException {
        String thrill = Home.installation().resolve("thrill").toString();
        List<String> command = new ArrayList<>(List.of(thrill, "grade", problem, file.toString(), "--json"));
        command.addAll(options);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] json = process.getInputStream().readAllBytes();
        if (process.waitFor() > 1 && json.length == 0) {
            throw new IOException("No report came. Run 'thrill grade " + problem + " " + file + "' to see why.");
        }
        return json;
    }
}
