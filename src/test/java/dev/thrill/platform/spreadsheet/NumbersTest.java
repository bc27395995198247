package dev.thrill.platform.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,000.50 | 1000.50 | 1000.50
            1.000,50 | 1000.50 | 1000.50
            1 000,50 | 1000.50 | 1000.50
            1'000    | 1000    | 1000
            12,5     | 12.5    | 12.5
            0,125    | 0.125   | 0.125
            1,499    | 1499    | 1.499
            1.499    | 1.499   | 1499
            """)
    void theDecimalPointSettlesOnlyWhatIsAmbiguous(String text, BigDecimal withPoint, BigDecimal withComma) {
        assertThat(Numbers.read(text, '.')).contains(withPoint);
        assertThat(Numbers.read(text, ',')).contains(withComma);
        assertThat(Numbers.isAmbiguous(text)).isEqualTo(!withPoint.equals(withComma));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "EX", "1,00,0", "21.12.2026", "1e9", "(read only)"})
    void otherTextIsNoNumber(String text) {
        assertThat(Numbers.read(text, '.')).isEmpty();
    }

    @Test
    void anAmbiguousNumberDoesNotTellTheDecimalPoint() {
        assertThat(Numbers.decimalPointIn(Stream.of("1,499", "10", "a.b"))).isEmpty();
        assertThat(Numbers.decimalPointIn(Stream.of("1,499", "1,000.00"))).contains('.');
        assertThat(Numbers.decimalPointIn(Stream.of("1.499", "7,5"))).contains(',');
    }
}
