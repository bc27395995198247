package dev.thrill.language;

/**
 * A program's text, ready to compile: decoded, with LF line ends and no byte-order mark.
 *
 * @param language the id of one of the {@link Languages}
 * @param text a {@code Listing}, if there are several files
 * @param fileName the name to show, which is never used as a path
 */
public record Source(String language, String fileName, String text) {}
