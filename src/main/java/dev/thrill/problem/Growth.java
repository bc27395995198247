package dev.thrill.problem;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cost of n^power times (log n)^logs. */
public record Growth(double power, double logs) {
    /** Over any sizes that can be run, log log n grows like this power of log n. */
    private static final double LOG_LOG = 0.4;

    private static final double STEEPEST = 10;
    private static final String EXPONENT = "(²|³|\\^\\d{1,2}(?:\\.\\d{1,3})?)?";

    /** Reads such as {@code n log n}, {@code n^1.5 / log² n}, {@code √n} or {@code constant}, in this variable. */
    public static Optional<Growth> parse(String text, String variable) {
        String name = Pattern.quote(variable);
        Matcher parts = Pattern.compile("(?:(√)" + name + "|(" + name + ")" + EXPONENT + ")?"
                        + "(?:(/)?(?:(loglog)|(log)" + EXPONENT + ")" + name + ")?")
                .matcher(text.replace(" ", "").replaceFirst("^constant$", ""));
        if (text.isBlank() || !parts.matches()) {
            return Optional.empty();
        }
        double power = parts.group(1) != null ? 0.5 : parts.group(2) != null ? exponent(parts.group(3)) : 0;
        double logs = parts.group(5) != null ? LOG_LOG : parts.group(6) != null ? exponent(parts.group(7)) : 0;
        return Optional.of(new Growth(power, parts.group(4) == null ? logs : -logs))
                .filter(growth -> power <= STEEPEST && logs <= STEEPEST);
    }

    /** Its slope on a log-log chart at n. */
    public double slopeAt(double n) {
        return power + logs / Math.log(Math.max(n, 3));
    }

    /** Whether it overtakes the other in the end. */
    public boolean outgrows(Growth other) {
        return power > other.power || (power == other.power && logs > other.logs);
    }

    /** As {@link #parse} reads it. */
    public String text(String variable) {
        String main = power == 0 ? "" : power == 0.5 ? "√" + variable : variable + raised(power);
        if (logs == 0) {
            return main.isEmpty() ? "constant" : main;
        }
        String factor = Math.abs(logs) == LOG_LOG ? "log log " : "log" + raised(Math.abs(logs)) + " ";
        return (main + (logs < 0 ? " / " : " ") + factor + variable).strip();
    }

    private static double exponent(@Nullable String written) {
        if (written == null) {
            return 1;
        }
        return written.startsWith("^") ? Double.parseDouble(written.substring(1)) : written.equals("²") ? 2 : 3;
    }

    private static String raised(double exponent) {
        String figure = BigDecimal.valueOf(exponent).stripTrailingZeros().toPlainString();
        return switch (figure) {
            case "1" -> "";
            case "2" -> "²";
            case "3" -> "³";
            default -> "^" + figure;
        };
    }
}
