package dev.thrill.grading;

import dev.thrill.grading.measure.Answers;
import dev.thrill.grading.measure.Measurer;
import dev.thrill.language.CompileException;
import dev.thrill.language.Language;
import dev.thrill.language.Places;
import dev.thrill.language.Program;
import dev.thrill.language.Source;
import dev.thrill.language.Work;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.SandboxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Compiles, runs and counts a language's own small program. */
final class SelfTest {
    private static final long N = 200_000;
    private static final Limits LIMITS = Limits.of(30, Measurer.MEMORY_BYTES);

    private SelfTest() {}

    static Optional<String> fault(Language language, Sandbox sandbox) {
        try (Workbench bench = new Workbench(sandbox)) {
            Program program = bench.compile(new Source(language.id(), "Sum", language.selfTest()));
            Path input = bench.write((N + "\n").getBytes(StandardCharsets.UTF_8));
            Outcome plain = bench.run(program, input, LIMITS);
            if (!isRight(plain)) {
                return Optional.of("A plain run failed: " + describe(plain));
            }
            Optional<Job> job = language.count(program.folder(), LIMITS, false, sandbox);
            if (job.isEmpty()) {
                return Optional.of("Its work cannot be counted here.");
            }
            Outcome counted = sandbox.run(job.get().input(input));
            return isRight(counted)
                            && Work.of(counted, Places.of(program))
                                    .filter(work -> work.total() >= N)
                                    .isPresent()
                    ? Optional.empty()
                    : Optional.of("A counted run failed: " + describe(counted));
        } catch (CompileException e) {
            return Optional.of(e.reason() + " " + e.compilerOutput());
        } catch (SandboxException | JudgeException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static boolean isRight(Outcome outcome) {
        return outcome.succeeded()
                && Answers.match(String.valueOf(N * (N - 1) / 2), new String(outcome.output(), StandardCharsets.UTF_8));
    }

    private static String describe(Outcome outcome) {
        return outcome.ending() + " " + outcome.status() + " " + Printable.of(outcome.errorOutput(), 500);
    }
}
