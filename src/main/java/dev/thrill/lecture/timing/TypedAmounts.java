package dev.thrill.lecture.timing;

import dev.thrill.scaling.HumanUnits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sizes and lengths of time as people type them. */
public final class TypedAmounts {
    public static final long LARGEST = 1_000_000_000_000_000_000L;

    private static final Pattern POWER = Pattern.compile("(\\d{1,2})\\^(\\d{1,2})");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([,_ ]\\d{3}){1,6}");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,30}(\\.\\d{1,20})?([eE]\\+?\\d{1,2})?");
    private static final Pattern DURATION =
            Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) ?(|s|secs?|seconds?|m|mins?|minutes?|h|hours?)");

    private TypedAmounts() {}

    /** Reads 1000000, 1,000,000, 1e6 or 10^6. */
    public static long parse(String what, String text, long lowest, long highest) {
        BigDecimal value = number(text.strip());
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(lowest)) < 0
                || value.compareTo(BigDecimal.valueOf(highest)) > 0) {
            throw new RunException(what + " must be a whole number from " + HumanUnits.count(lowest) + " to "
                    + HumanUnits.count(highest) + ". It may be written like 1000, 1e3 or 2^10.");
        }
        return value.longValueExact();
    }

    /** Reads 90, 90s, 5m or 1.5h, and returns seconds. */
    public static double seconds(String what, String text, double lowest, double highest) {
        Matcher duration = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (duration.matches()) {
            String unit = duration.group(2);
            double seconds = Double.parseDouble(duration.group(1))
                    * (unit.startsWith("h") ? 3600 : unit.startsWith("m") ? 60 : 1);
            if (lowest <= seconds && seconds <= highest) {
                return seconds;
            }
        }
        throw new RunException(what + " must be from " + HumanUnits.time(lowest) + " to " + HumanUnits.time(highest)
                + ", written like 90s or 5m.");
    }

    /** To so many significant figures, and at least 1. */
    public static long round(double size, int figures) {
        return Math.max(1, new BigDecimal(Math.min(size, (double) LARGEST), new MathContext(figures)).longValue());
    }

    private static BigDecimal number(String text) {
        Matcher power = POWER.matcher(text);
        if (power.matches()) {
            return new BigDecimal(power.group(1)).pow(Integer.parseInt(power.group(2)));
        }
        String plain = GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
        return DECIMAL.matcher(plain).matches() ? new BigDecimal(plain) : BigDecimal.valueOf(-1);
    }
}
