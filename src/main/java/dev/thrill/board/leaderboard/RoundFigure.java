package dev.thrill.board.leaderboard;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** Rounds a ratio of times to what one timing can tell. Neighbouring figures are a tenth to a fifth apart. */
final class RoundFigure {
    private static final List<Integer> LEADING_DIGITS =
            List.of(10, 12, 14, 16, 18, 20, 22, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100);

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
