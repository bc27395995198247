package dev.thrill.sandbox;

import java.nio.charset.StandardCharsets;

/** Makes a program's output safe to store, and to show on a page or a terminal. */
public final class Printable {
    private static final int REPLACEMENT = 0xFFFD;
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int MOST_BYTES_A_CHARACTER = 4;

    private Printable() {}

    /** Reads the bytes as UTF-8, with a replacement character for any that are not. */
    public static String of(byte[] bytes, int maxChars) {
        int length = (int) Math.min(bytes.length, (maxChars + 1L) * MOST_BYTES_A_CHARACTER);
        return of(new String(bytes, 0, length, StandardCharsets.UTF_8), maxChars);
    }

    /** At most so many whole characters, then an ellipsis if there were more. Control characters become visible. */
    public static String of(String text, int maxChars) {
        StringBuilder shown = new StringBuilder();
        String lines = text.replace("\r\n", "\n");
        int at = 0;
        for (int count = 0; at < lines.length() && count < maxChars; count++) {
            int character = lines.codePointAt(at);
            shown.appendCodePoint(visible(character));
            at += Character.charCount(character);
        }
        return at < lines.length() ? shown.append('…').toString() : shown.toString();
    }

    /** Keeps the start and the end, where a crash is told. */
    public static String ends(String text, int maxChars) {
        if (text.codePointCount(0, text.length()) <= maxChars) {
            return of(text, maxChars);
        }
        int half = maxChars / 2;
        return of(text, half) + "\n" + of(text.substring(text.offsetByCodePoints(text.length(), -half)), half);
    }

    private static int visible(int character) {
        if (character == '\n' || character == '\t') {
            return character;
        }
        if (character < ' ') {
            return CONTROL_PICTURES + character;
        }
        boolean reorders = (0x202A <= character && character <= 0x202E) || (0x2066 <= character && character <= 0x2069);
        boolean unsafe = Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE;
        return reorders || unsafe ? REPLACEMENT : character;
    }
}
