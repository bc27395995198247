package dev.thrill.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thrill.language.Upload;
import dev.thrill.problem.ProblemSets;
import dev.thrill.sandbox.Sandbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Grades the sample programs, always with the same seed. */
final class Samples {
    static final Path RESOURCES = Path.of("src/test/resources");
    static final Grader GRADER = new Grader(Sandbox.confined());
    static final long SEED = 20_261_220;

    private Samples() {}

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

    /** From the kept log of an earlier grading. */
    static Report recorded(String resource) throws IOException {
        return LabelledProgram.named(resource).replay().orElseThrow();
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
