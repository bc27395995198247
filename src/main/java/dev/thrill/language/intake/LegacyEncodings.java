package dev.thrill.language.intake;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decodes a file that is not Unicode and does not name its encoding.
 *
 * <p>The choice matters beyond comments: in Shift-JIS, GBK and Big5 the second byte of a character may be that of a
 * backslash, which would join the next line to a comment. A program often has only a word or two of such text, too
 * little for ICU's statistics. So the reading with the fewest unlikely characters wins, and ICU settles ties.
 */
final class LegacyEncodings {
    /** One character against Latin letters on both sides is an accent that has swallowed its neighbour. */
    private static final Pattern ODD_IN_EAST_ASIAN = Pattern.compile("(?<=[A-Za-z])\\P{ASCII}(?=[a-z])");

    private static final Pattern ODD_IN_UTF8 = Pattern.compile("\\ufffd");
    private static final String ODD_IN_ANY_ALPHABET = String.join(
            "|",
            "(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]", // a capital in mid-word
            "[^\\p{ASCII}\\p{L}\\h‘’“”„«»–—…°±²³×÷·•§©€£¿¡½µ´№]|ƒ", // a symbol that few people type
            "(?<=\\P{ASCII})[^\\p{ASCII}\\p{L}\\h](?=\\P{ASCII})", // a symbol among accents
            "(?<=\\p{L})[^\\p{ASCII}\\p{L}\\h’–—](?=\\p{L})", // a symbol in mid-word
            "\\P{ASCII}(?=\\\\[^nrt\"\\\\])"); // a backslash that begins no usual escape
    private static final Pattern ODD_IN_LATIN = Pattern.compile(String.join(
            "|",
            ODD_IN_ANY_ALPHABET,
            "(?<=\\P{ASCII}{2})\\P{ASCII}", // three accents in a row
            "(?<![A-Za-z])\\P{ASCII}(?=\\P{ASCII}(?![A-Za-z]))")); // a word of accents alone
    private static final Pattern ODD_IN_OTHER_ALPHABET = Pattern.compile(String.join(
            "|",
            ODD_IN_ANY_ALPHABET,
            "(?<=[A-Za-z])\\P{ASCII}|\\P{ASCII}(?=[A-Za-z])", // a word in two alphabets
            "(?<=\\p{Lu})[\\p{Lu}&&\\P{ASCII}](?=\\p{Ll})")); // two capitals to begin a word

    /** A backslash that would join two lines, or leave a string or a character literal open. */
    private static final Pattern RUINOUS_BACKSLASH = Pattern.compile(
            "(?<=\\P{ASCII})\\\\(?:$|'[^'\\n]*+$|\"(?:[^\"\\n]*+\"[^\"\\n]*+\"){0,8}[^\"\\n]*+$)", Pattern.MULTILINE);

    /** In order of preference. The ranges are each standard's punctuation, syllables and first level of ideographs. */
    private static final List<Encoding> ENCODINGS = List.of(
            alphabet("windows-1252", "windows-1252|ISO-8859-1", ODD_IN_LATIN),
            eastAsian("GB18030", "GB18030", code -> isEuc(code, 0xa1, 0xa3) || isEuc(code, 0xb0, 0xd7)),
            eastAsian("windows-31j", "Shift_JIS", code -> code >= 0x8140 && code <= 0x9872),
            eastAsian("x-windows-949", "EUC-KR", code -> isEuc(code, 0xa1, 0xa3) || isEuc(code, 0xb0, 0xc8)),
            eastAsian("x-windows-950", "Big5", code -> code >= 0xa140 && code <= 0xc67e),
            eastAsian("EUC-JP", "EUC-JP", code -> isEuc(code, 0xa1, 0xa5) || isEuc(code, 0xb0, 0xcf)),
            alphabet("windows-1250", "windows-1250|ISO-8859-2", ODD_IN_LATIN),
            alphabet("windows-1254", "windows-1254|ISO-8859-9", ODD_IN_LATIN),
            alphabet("windows-1251", "windows-1251", ODD_IN_OTHER_ALPHABET),
            alphabet("KOI8-R", "KOI8-R", ODD_IN_OTHER_ALPHABET),
            alphabet("windows-1253", "windows-1253|ISO-8859-7", ODD_IN_OTHER_ALPHABET),
            alphabet("windows-1255", "windows-1255|ISO-8859-8(-I)?", ODD_IN_OTHER_ALPHABET),
            alphabet("windows-1256", "windows-1256", ODD_IN_OTHER_ALPHABET),
            alphabet("x-MacRoman", "", ODD_IN_LATIN),
            alphabet("IBM850", "", ODD_IN_LATIN),
            alphabet("IBM866", "", ODD_IN_OTHER_ALPHABET),
            alphabet("UTF-8", "", ODD_IN_UTF8));

    private static final int SAMPLE_CHARACTERS = 16 * 1024;

    /** On fewer bytes beyond ASCII than this, ICU's confidence is noise. */
    private static final int ENOUGH_FOR_ICU = 4;

    private LegacyEncodings() {}

    static String decode(byte[] file) {
        byte[] sample = linesBeyondAscii(file);
        long beyondAscii =
                IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count();
        CharsetMatch[] matches = beyondAscii < ENOUGH_FOR_ICU
                ? new CharsetMatch[0]
                : new CharsetDetector().setText(sample).detectAll();
        List<Reading> readings = new ArrayList<>();
        for (Encoding encoding : ENCODINGS) {
            if (Charset.isSupported(encoding.name())) {
                Charset charset = Charset.forName(encoding.name());
                readings.add(new Reading(charset, encoding.oddness(sample, charset), encoding.confidence(matches)));
            }
        }
        readings.sort(Comparator.comparingDouble(Reading::oddness).thenComparingInt(reading -> -reading.confidence()));
        return new String(file, readings.get(0).charset());
    }

    /** No encoding here uses the bytes of CR or LF inside a character. */
    private static byte[] linesBeyondAscii(byte[] file) {
        String lines = new String(file, StandardCharsets.ISO_8859_1)
                .lines()
                .filter(line -> line.chars().anyMatch(character -> character > 0x7f))
                .collect(Collectors.joining("\n", "", "\n"));
        return lines.substring(0, Math.min(lines.length(), SAMPLE_CHARACTERS)).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static boolean isEuc(int code, int firstRow, int lastRow) {
        return code >> 8 >= firstRow && code >> 8 <= lastRow && (code & 0xff) >= 0xa1;
    }

    private static Encoding alphabet(String name, String icuNames, Pattern odd) {
        return new Encoding(name, icuNames, odd, code -> true);
    }

    private static Encoding eastAsian(String name, String icuNames, IntPredicate everyday) {
        return new Encoding(name, icuNames, ODD_IN_EAST_ASIAN, everyday);
    }

    private record Reading(Charset charset, double oddness, int confidence) {}

    /** @param everyday whether a character, given as its bytes, is one that people often write */
    private record Encoding(String name, String icuNames, Pattern odd, IntPredicate everyday) {
        /** The share of unlikely characters among those beyond ASCII, and more if the program would break. */
        double oddness(byte[] sample, Charset charset) {
            String text = new String(sample, charset);
            int[] beyondAscii =
                    text.codePoints().filter(character -> character > 0x7f).toArray();
            long unlikely = odd.matcher(text).results().count();
            for (int character : beyondAscii) {
                int code = 0;
                for (byte part : Character.toString(character).getBytes(charset)) {
                    code = code << 8 | Byte.toUnsignedInt(part);
                }
                unlikely += character == 0xfffd ? 2 : everyday.test(code) ? 0 : 1;
            }
            return (double) unlikely / Math.max(1, beyondAscii.length)
                    + (RUINOUS_BACKSLASH.matcher(text).find() ? 2 : 0);
        }

        int confidence(CharsetMatch[] matches) {
            return Arrays.stream(matches)
                    .filter(match -> match.getName().matches(icuNames))
                    .mapToInt(CharsetMatch::getConfidence)
                    .max()
                    .orElse(0);
        }
    }
}
