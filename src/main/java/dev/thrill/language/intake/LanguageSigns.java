package dev.thrill.language.intake;

import static java.util.Map.entry;

import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.RejectedUploadException;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says which language a file is in: by its name, unless that is silent or the text plainly contradicts it. */
final class LanguageSigns {
    private static final String CHOICE = "Send one source file in " + Languages.listed(Language::displayName) + " ("
            + Languages.listed(Language::extension) + ").";

    private static final Map<String, String> OTHER_LANGUAGES = Map.ofEntries(
            entry("js", "JavaScript"),
            entry("ts", "TypeScript"),
            entry("cs", "C#"),
            entry("go", "Go"),
            entry("kt", "Kotlin"),
            entry("scala", "Scala"),
            entry("swift", "Swift"),
            entry("rb", "Ruby"),
            entry("php", "PHP"),
            entry("hs", "Haskell"),
            entry("jl", "Julia"),
            entry("r", "R"),
            entry("m", "MATLAB or Objective-C"),
            entry("pas", "Pascal"),
            entry("pl", "Perl"),
            entry("lua", "Lua"),
            entry("sh", "shell"),
            entry("dart", "Dart"),
            entry("f90", "Fortran"));

    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern MARGINS = Pattern.compile("^ | $", Pattern.MULTILINE);

    private LanguageSigns() {}

    static Language recognise(FileName name, String text) throws RejectedUploadException {
        if (OTHER_LANGUAGES.containsKey(name.ending())) {
            throw new RejectedUploadException(name.shown() + " is named as a " + OTHER_LANGUAGES.get(name.ending())
                    + " program, which cannot be graded here. " + CHOICE);
        }
        String code = MARGINS.matcher(BLANKS.matcher(text).replaceAll(" ")).replaceAll("");
        Optional<Language> named = name.language();
        if (named.isPresent() && signs(named.get(), code) > 0) {
            return named.get();
        }
        // One sign is enough to fill a silence, but it takes two to overrule a name.
        int needed = named.isPresent() ? 2 : 1;
        return Languages.all().stream()
                .map(language -> entry(language, signs(language, code)))
                .filter(found -> found.getValue() >= needed)
                .max(Comparator.comparingLong(Map.Entry::getValue))
                .map(Map.Entry::getKey)
                .or(() -> named)
                .orElseThrow(() -> new RejectedUploadException(name.shown()
                        + " is text, but neither its name nor its content is that of a program. " + CHOICE));
    }

    private static long signs(Language language, String code) {
        return language.notation().signs().stream()
                .filter(sign ->
                        Pattern.compile(sign, Pattern.MULTILINE).matcher(code).find())
                .count();
    }
}
