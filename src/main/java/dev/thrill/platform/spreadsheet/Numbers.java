package dev.thrill.platform.spreadsheet;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers as any country writes them: 1,000.50 or 1.000,50 or 1 000,50. */
public final class Numbers {
    private static final Pattern WITH_POINT =
            Pattern.compile("(\\d{1,9}|[1-9]\\d{0,2}([, '’]\\d{3}){1,2})(\\.\\d{1,15})?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(\\d{1,9}|[1-9]\\d{0,2}([. '’]\\d{3}){1,2})(,\\d{1,15})?");

    private Numbers() {}

    /** Empty for what is no number. The decimal point only settles one that {@link #isAmbiguous}. */
    public static Optional<BigDecimal> read(String text, char decimalPoint) {
        return exactly(text, decimalPoint).or(() -> exactly(text, decimalPoint == '.' ? ',' : '.'));
    }

    /** Whether it could have thousands or decimals, as 1,499 could. */
    public static boolean isAmbiguous(String text) {
        return hasSeparator(text)
                && WITH_POINT.matcher(text).matches()
                && WITH_COMMA.matcher(text).matches();
    }

    /** The decimal point of the first text that leaves no doubt of it. */
    public static Optional<Character> decimalPointIn(Stream<String> texts) {
        return texts.filter(text -> hasSeparator(text) && !isAmbiguous(text))
                .flatMap(text -> Stream.of('.', ',')
                        .filter(point ->
                                text.indexOf(point) >= 0 && exactly(text, point).isPresent()))
                .findFirst();
    }

    private static boolean hasSeparator(String text) {
        return text.contains(".") || text.contains(",");
    }

    private static Optional<BigDecimal> exactly(String text, char decimalPoint) {
        return (decimalPoint == '.' ? WITH_POINT : WITH_COMMA).matcher(text).matches()
                ? Optional.of(new BigDecimal(
                        text.replaceAll("[^\\d" + decimalPoint + "]", "").replace(',', '.')))
                : Optional.empty();
    }
}
