package dev.thrill.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thrill.language.Upload;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Grades the sample programs, always with the same seed. */
final class Samples {
    static final Path RESOURCES = Path.of("src/test/resources");
    static final Grader GRADER = new Grader(Sandbox.confined());
    static final long SEED = 20_261_220;

    record Labelled(String problem, Path file, String verdict, String step) {
        @Override
        public String toString() {
            return RESOURCES.relativize(file).toString();
        }
    }

    private Samples() {}

    static List<Labelled> labelled(String folder) throws IOException {
        return Files.readAllLines(RESOURCES.resolve(folder).resolve("labels.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Labelled(cells[0], RESOURCES.resolve(folder).resolve(cells[1]), cells[2], cells[3]))
                .toList();
    }

    static GradingRequest request(String problem, Upload upload) {
        return new GradingRequest(ProblemSets.named(problem), upload, null, SEED);
    }

    static Report grade(String problem, String resource) {
        return grade(problem, resource, SEED);
    }

    static Report grade(String problem, String resource, long seed) {
        Upload upload = upload(RESOURCES.resolve(resource));
        return GRADER.grade(new GradingRequest(ProblemSets.named(problem), upload, null, seed), GradingListener.SILENT);
    }

    static Report check(String problem, Upload upload) {
        return GRADER.check(request(problem, upload), GradingListener.SILENT);
    }

    static Upload upload(String name, String text) {
        return new Upload(name, text.getBytes(UTF_8));
    }

    static Upload upload(Path file) {
        try {
            return new Upload(file.getFileName().toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
