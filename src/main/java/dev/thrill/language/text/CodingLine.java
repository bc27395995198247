package dev.thrill.language.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comment on the first or second line by which a Python file names its encoding (PEP 263). */
public final class CodingLine {
    private static final int SEARCHED = 1024;
    private static final Pattern DECLARATION =
            Pattern.compile("\\A(?:[^\\r\\n]*+\\r*+\\n?)??[ \\t\\f]*+#[^\\r\\n]*?coding[:=][ \\t]*+([-\\w.]+)");

    private CodingLine() {}

    public static Optional<Charset> declaredIn(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, SEARCHED), StandardCharsets.ISO_8859_1);
        Matcher declaration = DECLARATION.matcher(head);
        if (!declaration.find()) {
            return Optional.empty();
        }
        String name = declaration.group(1).toLowerCase(Locale.ROOT).replace('_', '-');
        try {
            // A file whose declaration could be read as ASCII is not in UTF-16, whatever it says.
            return Optional.of(Charset.forName(javaName(name)))
                    .filter(charset -> new String(declaration.group().getBytes(StandardCharsets.ISO_8859_1), charset)
                            .contains("coding"));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** The text is run as UTF-8, which Python would misread or refuse under the old declaration. */
    public static String asUtf8(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.find() || declaration.group(1).matches("(?i)utf-?8")) {
            return text;
        }
        return text.substring(0, declaration.start(1)) + "utf-8" + text.substring(declaration.end(1));
    }

    private static String javaName(String pythonName) {
        return switch (pythonName) {
            case "latin-1", "latin1", "iso-8859-1" -> "windows-1252";
            case "cp932", "shift-jis", "sjis" -> "windows-31j";
            case "cp936", "gb2312", "gbk" -> "GB18030";
            case "cp949", "euc-kr" -> "x-windows-949";
            case "cp950", "big5" -> "x-windows-950";
            case "mac-roman", "macroman" -> "x-MacRoman";
            default -> pythonName;
        };
    }
}
