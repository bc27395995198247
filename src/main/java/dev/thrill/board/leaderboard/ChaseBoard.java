package dev.thrill.board.leaderboard;

import dev.thrill.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A leaderboard with the programs to chase set among the students. */
public record ChaseBoard(List<Runner> runners) {
    private static final Comparator<Runner> BEST_FIRST = Comparator.comparing(Runner::step, Comparator.reverseOrder())
            .thenComparing(Runner::relativeTime, Comparator.nullsLast(Comparator.naturalOrder()));

    /** One row. It has no entry if it is a pace-setter. Its time is rounded, and a student's is that of their rank. */
    public record Runner(String name, int step, @Nullable Double relativeTime, Board.@Nullable Entry entry) {}

    /** References run on each step that a student stands on, and on the one above the leader. */
    public static ChaseBoard of(Board board, Problem problem) {
        List<Board.Entry> entries = board.entries();
        int aboveLeader = entries.isEmpty() ? 0 : entries.get(0).step() + 1;
        Stream<Runner> students =
                entries.stream().map(entry -> new Runner(entry.name(), entry.step(), entry.rankTime(), entry));
        Stream<Runner> references = problem.steps().stream()
                .filter(step -> step.number() == aboveLeader
                        || entries.stream().anyMatch(entry -> entry.step() == step.number()))
                .map(step -> new Runner("Step " + step.number() + " reference", step.number(), 1.0, null));
        Stream<Runner> tuned = board.paceSetters().stream()
                .map(setter -> new Runner(setter.name(), setter.step(), RoundFigure.of(setter.relativeTime()), null));
        return new ChaseBoard(Stream.of(students, references, tuned)
                .flatMap(runners -> runners)
                .sorted(BEST_FIRST)
                .toList());
    }

    /** The first rows, where space is short: one pace-setter to chase, and few enough others to leave room. */
    public List<Runner> front(int rows, int mostPaceSetters) {
        int ahead = (int)
                runners.stream().takeWhile(runner -> runner.entry() == null).count();
        List<Runner> front = new ArrayList<>();
        int paceSetters = 0;
        for (Runner runner : runners.subList(Math.max(0, ahead - 1), runners.size())) {
            paceSetters += runner.entry() == null ? 1 : 0;
            if (front.size() < rows && (runner.entry() != null || paceSetters <= mostPaceSetters)) {
                front.add(runner);
            }
        }
        return front;
    }
}
