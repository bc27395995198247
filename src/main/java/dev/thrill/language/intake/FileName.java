package dev.thrill.language.intake;

import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of an uploaded file, without its folders and safe to show. */
record FileName(String shown) {
    private static final int MAX_CHARACTERS = 120;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern ENDING = Pattern.compile("\\.([a-z0-9+]+)");

    /** What editors and mail programs put after the real ending. */
    private static final List<String> ADDED = List.of("txt", "text", "bak", "orig");

    static FileName of(String path) {
        String last = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        // macOS sends accents as separate characters.
        String name = Normalizer.normalize(INVISIBLE.matcher(last).replaceAll(""), Normalizer.Form.NFC)
                .strip();
        if (name.codePointCount(0, name.length()) > MAX_CHARACTERS) {
            name = "…" + name.substring(name.offsetByCodePoints(name.length(), 1 - MAX_CHARACTERS));
        }
        return new FileName(name.isEmpty() ? "program" : name);
    }

    /** The ending that the student meant, in lower case: "java" for "Primes.JAVA (1).txt". Empty if none. */
    String ending() {
        List<String> endings = new ArrayList<>();
        // An East Asian keyboard may type the full-width forms.
        Matcher ending =
                ENDING.matcher(Normalizer.normalize(shown, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
        while (ending.find()) {
            if (!ADDED.contains(ending.group(1))) {
                endings.add(ending.group(1));
            }
        }
        return endings.isEmpty() ? "" : endings.get(endings.size() - 1);
    }

    Optional<Language> language() {
        return Languages.byEnding("." + ending());
    }

    boolean isHeader() {
        return Languages.all().stream()
                .anyMatch(language -> language.linkage().headers().contains("." + ending()));
    }

    boolean isCode() {
        return language().isPresent() || isHeader();
    }
}
