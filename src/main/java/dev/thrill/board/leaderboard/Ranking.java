package dev.thrill.board.leaderboard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** Gives ranks as in a race: two firsts are followed by a third. */
final class Ranking {
    private Ranking() {}

    /**
     * Each item is held against the first of its rank and not against its neighbour, or a chain of small differences
     * would put a whole class on one rank.
     */
    static <T, E> List<E> rank(List<T> bestFirst, BiPredicate<T, T> ties, BiFunction<Integer, T, E> entry) {
        List<E> entries = new ArrayList<>(bestFirst.size());
        int first = 0;
        for (int index = 0; index < bestFirst.size(); index++) {
            if (!ties.test(bestFirst.get(index), bestFirst.get(first))) {
                first = index;
            }
            entries.add(entry.apply(first + 1, bestFirst.get(index)));
        }
        return List.copyOf(entries);
    }
}
