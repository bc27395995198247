package dev.thrill.platform.spreadsheet;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file's text with the encoding that gives its bytes back. A byte-order mark stays, as the first character.
 *
 * @param guessed whether another encoding could have been meant
 */
record EncodedText(String text, Charset charset, boolean guessed) {
    /** UTF-32 first, since its little-endian mark begins with that of UTF-16. */
    private static final List<String> MARKED = List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");

    /** What Excel calls CSV, CSV (Macintosh) and CSV (MS-DOS) in western Europe and the Americas. */
    private static final List<String> WESTERN = List.of("windows-1252", "x-MacRoman", "IBM850");

    /** Signs of the wrong code page: a symbol against a letter, a run of accents, or a capital in mid-word. */
    private static final Pattern GARBLED = Pattern.compile("\ufffd|[^\\p{ASCII}\\h]{4}|[\\p{L}&&\\P{ASCII}]{3}"
            + "|\\p{L}[^\\p{ASCII}\\p{L}\\h’´–—“”°]|[^\\p{ASCII}\\p{L}\\h’´–—“”]\\p{L}"
            + "|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|\\p{Ll}[“”–—]\\p{Ll}|\\p{Ll}’(?!\\p{L})|ƒ");

    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
    private static final String CURE = " Save the file as CSV UTF-8, or name its encoding,"
            + " such as windows-1250, windows-1251, GBK or Shift_JIS.";

    static EncodedText decode(byte[] file, @Nullable String encoding) throws UnreadableTableException {
        for (String name : MARKED) {
            Charset charset = Charset.forName(name);
            byte[] mark = "\ufeff".getBytes(charset);
            if (file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length)) {
                return strictly(file, charset);
            }
        }
        if (encoding != null && !encoding.isBlank()) {
            return strictly(file, named(encoding.strip()));
        }
        if (file.length >= 4 && file[1] == 0 && file[3] == 0) {
            return strictly(file, StandardCharsets.UTF_16LE);
        }
        if (file.length >= 4 && file[0] == 0 && file[2] == 0) {
            return strictly(file, StandardCharsets.UTF_16BE);
        }
        return looksLikeUtf8(file) ? strictly(file, StandardCharsets.UTF_8) : western(file);
    }

    /** True also for UTF-8 with a few stray bytes, which a code page would garble throughout. */
    private static boolean looksLikeUtf8(byte[] file) {
        String text = new String(file, StandardCharsets.UTF_8);
        long broken = text.chars().filter(character -> character == 0xfffd).count();
        long sound = text.chars().filter(character -> character > 0x7f).count() - broken;
        return sound >= broken || Arrays.equals(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static EncodedText western(byte[] file) throws UnreadableTableException {
        String firstGarbled = "";
        for (String name : WESTERN) {
            Charset charset = Charset.forName(name);
            String text = new String(file, charset);
            Matcher garbled = GARBLED.matcher(text);
            if (!garbled.find()) {
                return new EncodedText(text, charset, true);
            }
            firstGarbled = firstGarbled.isEmpty() ? rowAfter(text.substring(0, garbled.start())) : firstGarbled;
        }
        throw new UnreadableTableException(
                firstGarbled + ": the text is not UTF-8, and the file does not say what encoding it is in." + CURE);
    }

    private static EncodedText strictly(byte[] file, Charset charset) throws UnreadableTableException {
        CharBuffer text = CharBuffer.allocate(file.length);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(file), text, true).isError();
        // The UTF-32 decoders swallow the mark, which has to be written again.
        boolean markLost = charset.name().startsWith("UTF-32") && text.position() < file.length / 4;
        String decoded = (markLost ? "\ufeff" : "") + text.flip();
        if (failed) {
            throw new UnreadableTableException(rowAfter(decoded) + ": a character is not valid in the encoding "
                    + charset.name() + ". Type it again." + CURE);
        }
        return new EncodedText(decoded, charset, false);
    }

    private static Charset named(String encoding) throws UnreadableTableException {
        try {
            Charset charset = Charset.forName(encoding);
            if (charset.canEncode()) {
                return charset;
            }
            throw new UnreadableTableException("The encoding " + charset.name() + " cannot be used." + CURE);
        } catch (IllegalArgumentException unknown) {
            throw new UnreadableTableException("The encoding that was named is not known." + CURE, unknown);
        }
    }

    private static String rowAfter(String text) {
        return "Row " + (LINE_END.matcher(text).results().count() + 1);
    }
}
