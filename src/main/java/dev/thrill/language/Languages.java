package dev.thrill.language;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The languages that Thrill knows. A machine may lack the tools for some. */
public final class Languages {
    private static final List<Language> ALL =
            List.of(new JavaLanguage(), new CLanguage(), new CppLanguage(), new PythonLanguage(), new RustLanguage());

    private Languages() {}

    public static List<Language> all() {
        return ALL;
    }

    public static Optional<Language> byId(String id) {
        return ALL.stream().filter(language -> language.id().equals(id)).findFirst();
    }

    /** By an ending in lower case, such as {@code .cc}. */
    public static Optional<Language> byEnding(String ending) {
        return ALL.stream()
                .filter(language -> language.notation().endings().contains(ending))
                .findFirst();
    }

    /** Such as ".java, .c or .py". */
    public static String listed(Function<Language, String> word) {
        return ALL.stream().map(word).collect(Collectors.joining(", ")).replaceFirst(", (?=[^,]*$)", " or ");
    }
}
