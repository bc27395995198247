package dev.thrill.scaling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Times, sizes and ratios in units that a person can feel. */
public final class HumanUnits {
    private static final double[] UNIT_SECONDS = {365.25 * 86_400, 86_400, 3_600, 60, 1};
    private static final String[] TIME_UNITS = {"years", "days", "hours", "minutes", "seconds"};
    private static final String[] BYTE_UNITS = {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB"};
    private static final String[] POWERS = {"thousand", "million", "billion", "trillion", "quadrillion"};

    private HumanUnits() {}

    /** Such as "35 ms", "4.2 hours" or "3 million years". */
    public static String time(double seconds) {
        if (seconds < 1) {
            return rounded(seconds * 1000, 2) + " ms";
        }
        int unit = 0;
        while (unit < UNIT_SECONDS.length - 1 && seconds < 2 * UNIT_SECONDS[unit]) {
            unit++;
        }
        String amount = large(seconds / UNIT_SECONDS[unit]);
        return amount.equals("1") ? "1 second" : amount + " " + TIME_UNITS[unit];
    }

    /** Such as "931 GiB". */
    public static String bytes(double bytes) {
        int unit = 0;
        double amount = bytes;
        while (amount >= 1024 && unit < BYTE_UNITS.length - 1) {
            amount /= 1024;
            unit++;
        }
        return rounded(amount, 3) + " " + BYTE_UNITS[unit];
    }

    /** Two significant figures, with a word for millions and above: "4,200" or "3.1 billion". */
    public static String large(double amount) {
        if (amount < 1e6) {
            return rounded(amount, 2);
        }
        int power = Math.min(POWERS.length, (int) (Math.log10(amount) / 3));
        return rounded(amount / Math.pow(1000, power), 2) + " " + POWERS[power - 1];
    }

    /** A part from 0 to 1, such as "61%" or "under 1%". */
    public static String share(double part) {
        return part < 0.005 ? "under 1%" : Math.round(100 * part) + "%";
    }

    /** A whole number with its thousands marked. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** An exponent from 0 up, such as "¹²". */
    public static String superscript(int power) {
        StringBuilder raised = new StringBuilder();
        String.valueOf(power).chars().forEach(digit -> raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        return raised.toString();
    }

    /** The value to so many significant figures, with its thousands marked. */
    public static String rounded(double value, int figures) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(figures)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
