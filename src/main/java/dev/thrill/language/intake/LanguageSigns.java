package dev.thrill.language.intake;

import static java.util.Map.entry;

import dev.thrill.language.RejectedUploadException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says which language a file is in: by its name, unless that is silent or the text plainly contradicts it. */
final class LanguageSigns {
    private static final String CHOICE = "Send one source file in Java, C, C++ or Python (.java, .c, .cpp or .py).";

    private static final Map<String, String> OTHER_LANGUAGES = Map.ofEntries(
            entry("js", "JavaScript"),
            entry("ts", "TypeScript"),
            entry("cs", "C#"),
            entry("go", "Go"),
            entry("rs", "Rust"),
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

    private static final Signs JAVA = new Signs(
            "java",
            "^import (?:static )?javax?\\.",
            "\\bvoid main ?\\( ?(?:final )?String\\b",
            "\\bSystem\\.(?:out|in)\\b",
            "^(?:public )?(?:final )?class \\p{L}[^:\\n]{0,200}$");
    private static final Signs C = new Signs(
            "c",
            "^# ?include ?[<\"]",
            "\\b(?:int|void|signed|int32_t) main ?\\( ?(?:\\)|void|int)",
            "(?<![.\\w])(?:printf|scanf) ?\\(|\\b(?:cout ?<<|cin ?>>)");
    private static final Signs PYTHON = new Signs(
            "python",
            "\\A#!.{0,100}python",
            "^(?:import \\w[\\w., ]{0,100}|from [\\w.]{1,100} import .{1,200})$",
            "^def \\S{1,100} ?\\(.{0,300}:",
            "(?<![.\\w])input\\(|\\bsys\\.std(?:in|out)\\b",
            "^(?:.{0,100}[:;] ?)?print ?\\(.{0,300}(?<!;)$",
            "^(?:for .{1,100} in |while |if ).{1,200}:$");

    /** The standard headers of C++ have no ending, so these lines cannot be C. */
    private static final Pattern CPP_ONLY = Pattern.compile(
            "^# ?include ?<(?:[a-z_]+|bits/stdc\\+\\+\\.h)>|^using namespace std\\b", Pattern.MULTILINE);

    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern MARGINS = Pattern.compile("^ | $", Pattern.MULTILINE);

    private LanguageSigns() {}

    static String recognise(FileName name, String text) throws RejectedUploadException {
        if (OTHER_LANGUAGES.containsKey(name.ending())) {
            throw new RejectedUploadException(name.shown() + " is named as a " + OTHER_LANGUAGES.get(name.ending())
                    + " program, which cannot be graded here. " + CHOICE);
        }
        String code = MARGINS.matcher(BLANKS.matcher(text).replaceAll(" ")).replaceAll("");
        Optional<String> named = name.language();
        if (named.isPresent() && signsOf(named.get()).anyIn(code)) {
            return dialect(named.get(), code);
        }
        // One sign is enough to fill a silence, but it takes two to overrule a name.
        int needed = named.isPresent() ? 2 : 1;
        return Stream.of(JAVA, C, PYTHON)
                .map(signs -> entry(signs.language(), signs.countIn(code)))
                .filter(found -> found.getValue() >= needed)
                .max(Comparator.comparingLong(Map.Entry::getValue))
                .map(found -> dialect(found.getKey(), code))
                .or(() -> named)
                .orElseThrow(() -> new RejectedUploadException(name.shown()
                        + " is text, but neither its name nor its content is that of a program. " + CHOICE));
    }

    private static Signs signsOf(String language) {
        return switch (language) {
            case "java" -> JAVA;
            case "python" -> PYTHON;
            default -> C;
        };
    }

    private static String dialect(String language, String code) {
        return "c".equals(language) && CPP_ONLY.matcher(code).find() ? "cpp" : language;
    }

    /** Patterns over trimmed lines with single spaces. Their repeats are bounded, so no text makes them slow. */
    private record Signs(String language, List<Pattern> patterns) {
        Signs(String language, String... patterns) {
            this(
                    language,
                    Stream.of(patterns)
                            .map(sign -> Pattern.compile(sign, Pattern.MULTILINE))
                            .toList());
        }

        boolean anyIn(String code) {
            return patterns.stream().anyMatch(sign -> sign.matcher(code).find());
        }

        long countIn(String code) {
            return patterns.stream().filter(sign -> sign.matcher(code).find()).count();
        }
    }
}
