package dev.thrill.board.leaderboard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Ranks one problem's results, and gives each the figures of its rank. They come from the step and the time that the
 * rank rests on, so a shared rank has one figure, and no speed-up exceeds one above it.
 */
final class BoardEntries {
    private record Ranked(int rank, Result result) {}

    private BoardEntries() {}

    static List<Board.Entry> of(List<Result> bestFirst, Map<Integer, Double> referenceSpeedUps) {
        Map<Integer, Double> byStep = completed(referenceSpeedUps, bestFirst);
        List<Board.Entry> entries = new ArrayList<>();
        double above = Double.POSITIVE_INFINITY;
        for (Ranked ranked : Ranking.rank(bestFirst, Result::ties, Ranked::new)) {
            Double time = bestFirst.get(ranked.rank - 1).relativeTime();
            Double reference = byStep.get(ranked.result.step());
            if (time == null || reference == null) {
                entries.add(entry(ranked, time, null, false));
            } else {
                // A quick program can outrun a slow one on a higher step, and is then shown as at least as fast.
                double speedUp = RoundFigure.of(reference / time);
                above = Math.min(above, speedUp);
                entries.add(entry(ranked, time, above, speedUp > above));
            }
        }
        return List.copyOf(entries);
    }

    /** Where the ladder has changed since its references were timed, a step's best program stands in for them. */
    private static Map<Integer, Double> completed(Map<Integer, Double> referenceSpeedUps, List<Result> bestFirst) {
        Map<Integer, Double> byStep = new HashMap<>(referenceSpeedUps);
        for (Result result : bestFirst) {
            if (result.speedUp() != null && result.relativeTime() != null) {
                byStep.putIfAbsent(result.step(), result.speedUp() * result.relativeTime());
            }
        }
        return byStep;
    }

    private static Board.Entry entry(Ranked ranked, @Nullable Double time, @Nullable Double speedUp, boolean atLeast) {
        Result result = ranked.result;
        return new Board.Entry(
                ranked.rank,
                result.name(),
                result.step(),
                result.language(),
                result.relativeTime(),
                time == null ? null : RoundFigure.of(time),
                speedUp,
                atLeast,
                result.accountId());
    }
}
