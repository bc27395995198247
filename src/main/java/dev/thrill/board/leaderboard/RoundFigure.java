package dev.thrill.board.leaderboard;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/**
 * Rounds a ratio of times to what one timing can tell. Neighbouring figures are at most a fifth apart, so that two ranks
 * never show the same one. They are not much closer, or two timings of one file could have a third figure between theirs.
 */
final class RoundFigure {
    private static final List<Integer> LEADING_DIGITS =
            List.of(10, 12, 14, 16, 19, 22, 26, 30, 35, 42, 50, 60, 70, 84, 100);

    private RoundFigure() {}

    static double of(double ratio) {
        if (ratio <= 0 || !Double.isFinite(ratio)) {
            return ratio;
        }
        int exponent = (int) Math.floor(Math.log10(ratio)) - 1;
        double leading = ratio / Math.pow(10, exponent);
        int nearest = LEADING_DIGITS.stream()
                .min(Comparator.comparingDouble(digits -> Math.abs(Math.log(digits / leading))))
                .orElseThrow();
        return BigDecimal.valueOf(nearest, -exponent).doubleValue();
    }
}
