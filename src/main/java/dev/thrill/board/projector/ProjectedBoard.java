package dev.thrill.board.projector;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.thrill.board.leaderboard.Board;
import dev.thrill.board.leaderboard.ChaseBoard;
import dev.thrill.problem.Problem;
import dev.thrill.problem.Step;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One problem as the projector shows it. It is made from the public leaderboard alone.
 *
 * @param levels the ladder, top first
 */
public record ProjectedBoard(
        String problem,
        String title,
        List<Level> levels,
        List<ChaseBoard.Runner> leaders,
        Places places,
        boolean frozen) {
    private static final int ROWS = 9;
    private static final int PACE_SETTERS = 3;

    /** One step and how many stand on it. Its share is of the fullest step. */
    public record Level(Step step, long students, double share) {}

    /** Each leaderboard name's step, by which the page notices a climb. */
    public record Places(@JsonValue Map<String, Integer> steps) {}

    static ProjectedBoard of(Problem problem, Board board) {
        Map<Integer, Long> counts = board.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> Math.min(entry.step(), problem.topStep()), Collectors.counting()));
        double fullest = counts.values().stream().max(Long::compare).orElse(1L).doubleValue();
        List<Level> levels = problem.steps().stream()
                .sorted(Comparator.comparingInt(Step::number).reversed())
                .map(step -> {
                    long students = counts.getOrDefault(step.number(), 0L);
                    return new Level(step, students, students / fullest);
                })
                .toList();
        return new ProjectedBoard(
                problem.name(),
                problem.title(),
                levels,
                ChaseBoard.of(board, problem).front(ROWS, PACE_SETTERS),
                new Places(board.entries().stream()
                        .collect(Collectors.toMap(Board.Entry::name, Board.Entry::step, Math::max))),
                board.frozenAt() != null);
    }

    public long students() {
        return levels.stream().mapToLong(Level::students).sum();
    }
}
