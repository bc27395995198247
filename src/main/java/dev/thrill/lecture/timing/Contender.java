package dev.thrill.lecture.timing;

import dev.thrill.language.Source;
import dev.thrill.problem.PaceSetter;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program that can be timed: a step's reference, a pace-setter or a submission.
 *
 * @param label short and impersonal, such as "Step 3"
 * @param name its method, or its author's name on the leaderboard
 */
public record Contender(String id, String label, String name, int step, Code code) {

    public sealed interface Code permits Shipped, Submitted {}

    /** Part of the problem set. */
    public record Shipped(Path file) implements Code {}

    public record Submitted(Source source) implements Code {}

    public static Contender of(Step step) {
        return new Contender(
                String.valueOf(step.number()),
                "Step " + step.number(),
                step.name(),
                step.number(),
                new Shipped(step.reference()));
    }

    /** The steps in order, then the pace-setters. */
    public static List<Contender> allOf(Problem problem) {
        return Stream.concat(
                        problem.steps().stream().map(Contender::of),
                        problem.paceSetters().stream().map(Contender::of))
                .toList();
    }

    /** By a step's number or a pace-setter's name. */
    public static Contender named(Problem problem, String id) {
        List<Contender> all = allOf(problem);
        return all.stream()
                .filter(contender -> contender.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new RunException(problem.name() + " has no step '" + id + "'. Its steps are: "
                        + String.join(", ", all.stream().map(Contender::id).toList()) + "."));
    }

    public boolean isStep() {
        return id.equals(String.valueOf(step));
    }

    private static Contender of(PaceSetter setter) {
        return new Contender(setter.name(), setter.name(), "Pace-setter", setter.step(), new Shipped(setter.source()));
    }
}
