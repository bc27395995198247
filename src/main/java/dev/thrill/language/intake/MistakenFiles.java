package dev.thrill.language.intake;

import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.RejectedUploadException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Names the files that students send by mistake, and says what to send instead. */
final class MistakenFiles {
    static final String SEND_SOURCE =
            "Send the source file that you wrote (" + Languages.listed(Language::extension) + ").";
    static final String SAVE_AS_TEXT = "Paste the program into a code editor, save it as plain text ("
            + Languages.listed(Language::extension) + ") and send that.";
    private static final String UNPACK = "Send the source file itself, or a zip that holds it.";
    private static final int HEAD_LENGTH = 1024;

    /** Matched against the first bytes, read as Latin-1. */
    private static final List<Kind> BINARY = List.of(
            new Kind(
                    "\\{\\\\rtf",
                    "rich text (RTF), not plain text",
                    "In TextEdit choose Format > Make Plain Text, or use a code editor, then save and send it again."),
            new Kind("%PDF-", "a PDF document", SEND_SOURCE),
            new Kind("\\xd0\\xcf\\x11\\xe0", "a Word or other Microsoft Office document", SAVE_AS_TEXT),
            new Kind(
                    "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|BM.{4}\\x00{4}|RIFF.{4}WEBP|II\\*\\x00|MM\\x00\\*"
                            + "|\\x00.{3}ftyp(?:hei|mif|avif)",
                    "an image", SEND_SOURCE),
            new Kind("\\x00.{3}ftyp|\\x1aE\\xdf\\xa3|RIFF.{4}(?:AVI|WAVE)", "a video or sound recording", SEND_SOURCE),
            // A universal macOS program shares its first word with a class file, and has a small count after it.
            new Kind(
                    "\\xca\\xfe\\xba\\xbe\\x00{3}[\\x01-\\x14]|[\\xce\\xcf]\\xfa\\xed\\xfe|\\x7fELF|MZ.{0,62}\\x00"
                            + "|\\x00asm|(?:\\x64\\x86|\\x4c\\x01).\\x00|!<arch>",
                    "a compiled program", SEND_SOURCE),
            new Kind("\\xca\\xfe\\xba\\xbe", "a compiled Java class", "Send the .java file that it was compiled from."),
            new Kind(
                    ".[\\x0c-\\x0f]\\r\\n[\\x00-\\x03]\\x00{3}",
                    "compiled Python (.pyc)", "Send the .py file that it was compiled from."),
            new Kind("Rar!\\x1a", "a RAR archive", UNPACK),
            new Kind("7z\\xbc\\xaf", "a 7-Zip archive", UNPACK),
            new Kind(
                    "\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|.{257}ustar[ \\x00]{2}|.{257}ustar\\x0000",
                    "a tar or compressed archive", UNPACK),
            new Kind("PK\\x03\\x04", "a zip or a document inside a zip", SEND_SOURCE),
            new Kind("L\\x00{3}\\x01\\x14\\x02|book\\x00{4}mark", "a shortcut to a file, not the file", SEND_SOURCE),
            new Kind(
                    "\\x00\\x05\\x16\\x07|\\x00{3}\\x01Bud1",
                    "a hidden file that macOS keeps beside yours", SEND_SOURCE),
            new Kind("b0VIM ", "Vim's swap file", SEND_SOURCE));

    /** Matched against the decoded text, after any leading blanks. */
    private static final List<Kind> TEXT = List.of(
            BINARY.get(0),
            new Kind(
                    "(?i)<!doctype html|<html|<!--.*<html",
                    "a web page (HTML)",
                    "If the program is on a web site, download the raw file. " + SEND_SOURCE),
            new Kind("<\\?xml|<project|<Project|<module", "an XML document or an IDE's project file", SEND_SOURCE),
            new Kind(
                    "\\{\\s*\"(?:cells|nbformat|metadata)\"",
                    "a Jupyter notebook",
                    "Export it as a Python script (.py) and send that."),
            new Kind("version https://git-lfs", "a Git LFS pointer to a file, not the file", SEND_SOURCE));

    private MistakenFiles() {}

    static void refuseByBytes(FileName name, byte[] file) throws RejectedUploadException {
        refuse(name, BINARY, new String(file, 0, Math.min(file.length, HEAD_LENGTH), StandardCharsets.ISO_8859_1));
    }

    static void refuseByText(FileName name, String text) throws RejectedUploadException {
        String start = text.stripLeading();
        if (start.isEmpty()) {
            throw new RejectedUploadException(
                    name.shown() + " is empty. Save your program in the editor, then send it again.");
        }
        refuse(name, TEXT, start.substring(0, Math.min(start.length(), HEAD_LENGTH)));
        long controls = text.chars()
                .filter(character -> character < ' ' && !Character.isWhitespace(character))
                .count();
        if (controls > 2 && controls * 20 > text.length()) {
            throw refusal(name, "a binary file, not text", SEND_SOURCE);
        }
        int zero = text.indexOf(0);
        if (zero >= 0) {
            long line = text.chars()
                            .limit(zero)
                            .filter(character -> character == '\n')
                            .count()
                    + 1;
            throw refusal(name, "binary or damaged: line " + line + " holds a zero byte", SAVE_AS_TEXT);
        }
    }

    static RejectedUploadException refusal(FileName name, String kind, String cure) {
        return new RejectedUploadException(name.shown() + " is " + kind + ". " + cure);
    }

    private static void refuse(FileName name, List<Kind> kinds, String head) throws RejectedUploadException {
        for (Kind kind : kinds) {
            if (kind.start().matcher(head).lookingAt()) {
                throw refusal(name, kind.description(), kind.cure());
            }
        }
    }

    private record Kind(Pattern start, String description, String cure) {
        Kind(String start, String description, String cure) {
            this(Pattern.compile(start, Pattern.DOTALL), description, cure);
        }
    }
}
