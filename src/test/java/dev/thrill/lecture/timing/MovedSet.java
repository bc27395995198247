package dev.thrill.lecture.timing;

import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemSets;
import dev.thrill.problem.Step;
import java.nio.file.Path;
import java.util.List;

/** A shipped problem whose folder is one of the test's own, and so has only the lecture.yaml that the test writes. */
public final class MovedSet {
    private MovedSet() {}

    public static Problem of(String name, Path folder) {
        return of(name, folder, ProblemSets.named(name).steps());
    }

    public static Problem of(String name, Path folder, List<Step> steps) {
        Problem set = ProblemSets.named(name);
        return new Problem(
                set.name(),
                set.title(),
                set.version(),
                set.statement(),
                folder,
                steps,
                List.of(),
                set.starters(),
                set.showcase(),
                set.parameters(),
                set.generator(),
                set.answers(),
                set.cases(),
                set.randomCases(),
                set.sweep(),
                set.probes());
    }
}
