package dev.thrill.language.intake;

import dev.thrill.language.text.CodingLine;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decodes a file in whatever encoding it was saved, and gives it plain line ends. */
final class SourceText {
    /** UTF-32 first, since its little-endian mark begins with that of UTF-16. */
    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("\377\376\0\0", "UTF-32LE"),
            Map.entry("\0\0\376\377", "UTF-32BE"),
            Map.entry("\377\376", "UTF-16LE"),
            Map.entry("\376\377", "UTF-16BE"),
            Map.entry("\2041\2253", "GB18030"));

    private static final String UTF8_MARK = "\357\273\277";
    private static final int SAMPLE_BYTES = 4096;

    /** CR CR LF is what a Windows file becomes when it is converted twice. */
    private static final Pattern LINE_END = Pattern.compile("\\r\\r\\n|\\r\\n?|[\\u2028\\u2029]");

    private SourceText() {}

    static String decode(byte[] file) {
        // A mark can be anywhere once files have been joined, and is visible once read in the wrong encoding.
        String text = characters(file).replace("\ufeff", "");
        text = text.startsWith(UTF8_MARK) ? text.substring(UTF8_MARK.length()) : text;
        text = LINE_END.matcher(withoutPadding(text)).replaceAll("\n");
        return text.indexOf('\n') < 0 ? text.replace('\u0085', '\n') : text;
    }

    static Optional<String> strictly(byte[] file, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(file)).toString());
        } catch (CharacterCodingException notThisOne) {
            return Optional.empty();
        }
    }

    private static String characters(byte[] file) {
        String raw = new String(file, StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> mark : MARKS) {
            if (raw.startsWith(mark.getKey())) {
                return new String(file, Charset.forName(mark.getValue()));
            }
        }
        if (raw.startsWith(UTF8_MARK)) {
            return new String(file, StandardCharsets.UTF_8);
        }
        return wideEncoding(file)
                .or(() -> raw.contains("\033$B") ? Optional.of("ISO-2022-JP") : Optional.empty())
                .map(name -> new String(file, Charset.forName(name)))
                .or(() -> strictly(file, StandardCharsets.UTF_8))
                .or(() -> CodingLine.declaredIn(file).flatMap(charset -> strictly(file, charset)))
                .orElseGet(() -> LegacyEncodings.decode(file));
    }

    /** Code is mostly ASCII, so without a mark UTF-16 and UTF-32 show in where their zero bytes fall. */
    private static Optional<String> wideEncoding(byte[] file) {
        int[] zeros = new int[4];
        int groups = Math.min(file.length, SAMPLE_BYTES) / 4;
        for (int at = 0; at < groups * 4; at++) {
            zeros[at % 4] += file[at] == 0 ? 1 : 0;
        }
        int most = Math.max(Math.max(zeros[0], zeros[1]), Math.max(zeros[2], zeros[3]));
        StringBuilder shape = new StringBuilder();
        for (int count : zeros) {
            shape.append(count * 4 > groups && count * 4 > most ? '0' : 'x');
        }
        return Optional.ofNullable(
                switch (shape.toString()) {
                    case "x0x0" -> "UTF-16LE";
                    case "0x0x" -> "UTF-16BE";
                    case "x000", "xx00" -> "UTF-32LE";
                    case "000x", "00xx" -> "UTF-32BE";
                    default -> null;
                });
    }

    /** Old DOS editors end a file with Ctrl-Z, and some transfers pad it with zeros. */
    private static String withoutPadding(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
            end--;
        }
        return end == 0 ? text : text.substring(0, end);
    }
}
