package dev.thrill.submission.marks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Where one assignment's marks go in a gradebook.
 *
 * @param outOf full marks here
 * @param worth full marks there; null when nobody has said
 * @param scaledTo what full marks are written as
 */
record MarkDestination(
        String problem,
        String heading,
        @JsonIgnore int position,
        BigDecimal outOf,
        @Nullable BigDecimal worth,
        BigDecimal scaledTo) {

    BigDecimal scaled(BigDecimal points) {
        return MarkSheets.plain(
                outOf.compareTo(scaledTo) == 0
                        ? points
                        : points.multiply(scaledTo).divide(outOf, 2, RoundingMode.HALF_UP));
    }
}
