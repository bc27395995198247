package dev.thrill.language.intake;

import static dev.thrill.language.intake.Uploads.JAVA;
import static dev.thrill.language.intake.Uploads.read;
import static dev.thrill.language.intake.Uploads.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "GB18030"})
    void readsUnicodeWithAndWithoutAMark(String encoding) throws Exception {
        for (String text : new String[] {JAVA, "// 计算小于一个数的质数个数\n" + JAVA}) {
            assertThat(read("A.java", text.getBytes(encoding)).text()).isEqualTo(text);
            assertThat(read("A.java", ("\ufeff" + text).getBytes(encoding)).text())
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\u2028", "\u2029", "\u0085"})
    void makesEveryLineEndALineFeed(String lineEnd) throws Exception {
        String text = "// a comment\n\n" + JAVA;
        assertThat(read("A.java", utf8(text.replace("\n", lineEnd))).text()).isEqualTo(text);
    }

    @Test
    void dropsStrayMarksAndPadding() throws Exception {
        assertThat(read("A.java", utf8("\ufeff\ufeff" + JAVA + "\ufeff\032\0\0"))
                        .text())
                .isEqualTo(JAVA);
        assertThat(read("A.java", utf8("ï»¿" + JAVA)).text()).isEqualTo(JAVA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | Zähler für die Größe
            windows-1252 | números primos menores que n, ¿cuántos?
            windows-1252 | função de verificação
            windows-1252 | déjà vu – “crible” d’Ératosthène
            windows-1252 | é
            windows-1252 | O(n²)
            windows-1250 | sprawdź, czy liczba jest pierwsza i zwiększ licznik o jedną wartość
            windows-1254 | asal sayıları bulmak için bir değişken kullanılır
            windows-1251 | подсчёт простых чисел
            windows-1251 | Решето
            KOI8-R       | количество простых чисел меньше заданного
            windows-1253 | μετράει τους πρώτους αριθμούς
            x-MacRoman   | Zähler für die Größe
            GBK          | 判断n是否为素数
            GBK          | 素数
            Big5         | 計算質數的個數，成功
            Shift_JIS    | 素数の表
            Shift_JIS    | エラトステネスのふるい
            EUC-JP       | 素数の個数を数えるプログラムです
            ISO-2022-JP  | 素数の個数
            EUC-KR       | 소수의 개수를 세는 프로그램입니다
            """)
    void readsLegacyEncodings(String encoding, String comment) throws Exception {
        String text = "// " + comment + "\n" + JAVA;
        assertThat(read("A.java", text.getBytes(encoding)).text()).isEqualTo(text);
    }

    /** Read a byte at a time, such a comment would end in a backslash, and C would swallow the next line. */
    @ParameterizedTest
    @CsvSource({"Shift_JIS, 素数", "GBK, 质数", "Big5, 質數"})
    void neverTakesATrailByteForABackslash(String encoding, String word) throws Exception {
        int tried = 0;
        for (int lead = 0x81; lead <= 0xfe; lead++) {
            String character = new String(new byte[] {(byte) lead, '\\'}, encoding);
            if (character.length() == 1 && Character.isLetter(character.charAt(0))) {
                for (String comment : new String[] {character, word + character}) {
                    byte[] file = ("int n; // " + comment + "\nint main() {}\n").getBytes(encoding);
                    assertThat(read("a.c", file).text())
                            .as(comment)
                            .doesNotContain("\\")
                            .endsWith("\nint main() {}\n");
                }
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(30);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fputs(\"terminé\\n\", stderr);", "fputs(\"\\\"é\\\"\", stderr);", "int clé[9], été[9]; clé[0] = 1;",
                "int größe = 0, zähler = 0; größe += zähler;", "if (a) {là}", "fopen(\"José\\\\x\", mode);"
            })
    void neverLetsAnAccentSwallowTheNextCharacter(String line) throws Exception {
        assertThat(read("a.c", line.getBytes("windows-1252")).text()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, 表", "Shift_JIS, 可能", "Shift_JIS, 素数の表", "Big5, 成功", "Big5, 不允許", "GBK, 幸運"})
    void neverLetsATrailByteEscapeAClosingQuote(String encoding, String word) throws Exception {
        assertThat(read("a.c", ("fputs(\"" + word + "\", stderr);").getBytes(encoding))
                        .text())
                .doesNotContain("\\");
    }

    @Test
    void keepsUtf8ThatHasAStrayByte() throws Exception {
        byte[] file = utf8("// Größe, 素数, déjà ?\n" + JAVA);
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xe9;
        assertThat(read("A.java", file).text()).isEqualTo("// Größe, 素数, déjà \ufffd\n" + JAVA);
    }

    @ParameterizedTest
    @CsvSource({
        "latin-1, ISO-8859-1, é", "cp1251, windows-1251, я", "euc_kr, EUC-KR, 수", "cp932, windows-31j, 表",
        "gbk, UTF-8, 质", "utf-8, GBK, 质数", "no-such-thing, windows-1252, é", "utf-16, windows-1252, é"
    })
    void followsAPythonCodingLineAndThenRewritesIt(String declared, String actual, String comment) throws Exception {
        String program = "#!/usr/bin/env python3\r\n# -*- coding: %s -*-\r\nprint(4)  # " + comment + "\r\n";
        assertThat(read("a.py", program.formatted(declared).getBytes(Charset.forName(actual)))
                        .text())
                .isEqualTo(program.formatted("utf-8").replace("\r", ""));
    }

    @Test
    void leavesLaterTalkOfCodingAlone() throws Exception {
        String program = "import sys\n\n# coding: fun\nprint(4)\n";
        assertThat(read("a.py", utf8(program)).text()).isEqualTo(program);
    }
}
