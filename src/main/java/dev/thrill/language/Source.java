package dev.thrill.language;

/**
 * A program's text, ready to compile: decoded, with LF line ends and no byte-order mark.
 *
 * @param language {@code java}, {@code c}, {@code cpp} or {@code python}
 * @param fileName the name to show, which is never used as a path
 */
public record Source(String language, String fileName, String text) {}
