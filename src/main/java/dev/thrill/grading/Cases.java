package dev.thrill.grading;

import dev.thrill.problem.Case;
import dev.thrill.problem.InputSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Checks a program on the stored and the random cases, and looks for the smallest input that it fails on. */
final class Cases {
    private static final long SHRINKING_NANOS = 3_000_000_000L;

    private Cases() {}

    /** A failure that can be shown is preferred to a secret one. */
    static Optional<Run> firstFailure(Candidate candidate) {
        Rig rig = candidate.rig;
        List<Supplier<Question>> questions = new ArrayList<>();
        rig.problem.cases().stream()
                .sorted(Comparator.comparing(Case::secret)
                        .thenComparingLong(each -> each.input().toFile().length()))
                .forEach(each -> questions.add(() -> Questions.stored(each)));
        rig.problem.randomCases().forEach(spec -> questions.add(() -> rig.question(spec)));
        AtomicBoolean settled = new AtomicBoolean();
        List<Optional<Run>> runs = rig.parallel.map(questions, question -> {
            if (settled.get()) {
                return Optional.empty();
            }
            Run run = candidate.plain(question.get());
            if (!run.passed() && !(run.failed() && run.question().secret())) {
                settled.set(true);
            }
            return Optional.of(run);
        });
        return runs.stream()
                .flatMap(Optional::stream)
                .filter(run -> !run.passed())
                .min(Comparator.comparing(run -> run.question().secret()));
    }

    /** Bisects on the size of a generated input for a few seconds. */
    static Run shrunk(Candidate candidate, Run failure) {
        InputSpec spec = failure.question().spec();
        Run smallest = failure;
        long passing = 0;
        long deadline = System.nanoTime() + SHRINKING_NANOS;
        while (spec != null && smallest.failed() && smallest.n() - passing > 1 && System.nanoTime() < deadline) {
            long n = smallest.n() > 4 * (passing + 1)
                    ? Math.round(Math.sqrt((passing + 1.0) * smallest.n()))
                    : (passing + smallest.n()) / 2;
            Optional<Run> failing = attempt(candidate, spec.withN(n)).filter(Run::failed);
            if (failing.isPresent()) {
                smallest = failing.get();
            } else {
                passing = n;
            }
        }
        return smallest;
    }

    /** A generator need not manage every small size. */
    private static Optional<Run> attempt(Candidate candidate, InputSpec spec) {
        try {
            return Optional.of(candidate.plain(candidate.rig.question(spec), 2, job -> job));
        } catch (JudgeException cannotBeDrawn) {
            return Optional.empty();
        }
    }
}
