package dev.thrill.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PrintableTest {
    @Test
    void controlCharactersAndBadBytesBecomeVisible() {
        assertThat(Printable.of(new byte[] {'a', 0, 27, (byte) 0xFF, '\r', '\n', '\t'}, 99))
                .isEqualTo("a␀␛\uFFFD\n\t");
    }

    @Test
    void aCutNeverFallsInsideACharacter() {
        assertThat(Printable.of("😀😀😀".getBytes(UTF_8), 2)).isEqualTo("😀😀…");
        assertThat(Printable.of("😀😀", 2)).isEqualTo("😀😀");
        assertThat(Printable.ends("😀😀😀😀😀é", 4)).isEqualTo("😀😀…\n😀é");
    }

    @Test
    void anyBytesGiveShortValidTextWithNoControlCharacter() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            byte[] bytes = new byte[random.nextInt(200)];
            random.nextBytes(bytes);
            String shown = Printable.of(bytes, 20);
            assertThat(UTF_8.newEncoder().canEncode(shown)).isTrue();
            assertThat(shown.codePoints().count()).isLessThanOrEqualTo(21);
            assertThat(shown.replaceAll("[\n\t]", "")).doesNotContainPattern("\\p{Cc}");
        }
    }
}
