package dev.thrill.marks;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Where one assignment's marks go in a gradebook, and what full marks are here and there. */
record Placement(String problem, String heading, @JsonIgnore int position, BigDecimal outOf, BigDecimal scaledTo) {
    BigDecimal scaled(BigDecimal points) {
        return outOf.compareTo(scaledTo) == 0
                ? points.stripTrailingZeros()
                : points.multiply(scaledTo)
                        .divide(outOf, 2, RoundingMode.HALF_UP)
                        .stripTrailingZeros();
    }
}
