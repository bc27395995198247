package dev.thrill.grading;

import dev.thrill.problem.InputSpec;
import dev.thrill.sandbox.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Objects;

/** A failed run as its author is told of it. Nothing of a secret case is in here, nor anything printed on it. */
public record Shortfall(Verdict verdict, String message, Failure failure) {
    static final int SHOWN_CHARACTERS = 2000;

    static Shortfall of(Run run) {
        Fault fault = Objects.requireNonNull(run.fault());
        Question question = run.question();
        if (question.secret()) {
            String words = "It failed a secret case: " + fault.verdict().id().replace('-', ' ') + ".";
            return new Shortfall(fault.verdict(), words, new Failure("a secret case", true, null, null, null, null));
        }
        InputSpec spec = question.spec();
        String errors = Printable.ends(run.outcome().errorOutput().strip(), SHOWN_CHARACTERS);
        Failure failure = new Failure(
                Printable.of(question.name(), 200),
                false,
                input(question),
                Printable.of(question.answer().strip(), SHOWN_CHARACTERS),
                Printable.of(run.outcome().output(), SHOWN_CHARACTERS).strip(),
                errors.isEmpty() ? null : errors);
        boolean onlyAtScale = spec != null && spec.n() > SHOWN_CHARACTERS;
        return new Shortfall(
                fault.verdict(),
                fault.words()
                        + (spec != null && onlyAtScale
                                ? " The smallest failing input found has " + spec.sizes() + "."
                                : ""),
                failure);
    }

    private static String input(Question question) {
        try (InputStream stream = Files.newInputStream(question.input())) {
            return Printable.of(stream.readNBytes(4 * SHOWN_CHARACTERS + 4), SHOWN_CHARACTERS);
        } catch (IOException e) {
            throw new JudgeException("Cannot read the input " + question.name(), e);
        }
    }
}
