package dev.thrill.course.assignment;

import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Points are from 0 to 100,000, with at most two decimal places. */
public final class Points {
    private static final BigDecimal MOST = BigDecimal.valueOf(100_000);
    private static final int MAX_TEXT_LENGTH = 20;

    private Points() {}

    public static BigDecimal check(@Nullable BigDecimal points) {
        if (points == null
                || points.signum() < 0
                || points.compareTo(MOST) > 0
                || points.stripTrailingZeros().scale() > 2) {
            throw refusal();
        }
        return points.stripTrailingZeros().setScale(2, RoundingMode.UNNECESSARY);
    }

    public static BigDecimal parse(String text) {
        try {
            return check(new BigDecimal(Text.line("The number of points", text, MAX_TEXT_LENGTH)));
        } catch (NumberFormatException malformed) {
            throw refusal();
        }
    }

    /** Without needless zeros, such as 7.5. */
    public static String shown(BigDecimal points) {
        return points.stripTrailingZeros().toPlainString();
    }

    private static Refusal refusal() {
        return Refusal.badRequest("Points must be a number from 0 to 100000, with at most two decimal places.");
    }
}
