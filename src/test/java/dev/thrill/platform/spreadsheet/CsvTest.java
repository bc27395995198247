package dev.thrill.platform.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1+1", "-1+1", "@SUM(A1)", "  =1+1", "\uff1d1+1", "\"=1+1"})
    void textThatWouldRunIsMadeInert(String text) throws Exception {
        Row row = Sheets.read(new Csv("name").row(text).bytes(), null)
                .get(0)
                .rows()
                .get(1);

        assertThat(row.cell(0)).isEqualTo("'" + text.replace("  ", " "));
    }

    @Test
    void aFormulaCannotHideBehindAnotherSeparator() {
        assertThat(Csv.inert("Zoë;=1+1\t@A1\n-A2")).isEqualTo("Zoë;'=1+1\t'@A1\n'-A2");
    }

    @Test
    void numbersAndOrdinaryTextAreLeftAlone() {
        Csv csv = new Csv("a", "b", "c", "d", "e").row("Test-Núñez, M", -1.5, null, new BigDecimal("1E+1"), "m@x.edu");

        assertThat(csv.text()).isEqualTo("a,b,c,d,e\r\n\"Test-Núñez, M\",-1.5,,10,m@x.edu\r\n");
    }
}
