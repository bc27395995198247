package dev.thrill.language;

import java.util.List;
import java.util.Optional;

/** The languages that Thrill knows. A machine may lack the tools for some. */
public final class Languages {
    private static final List<Language> ALL =
            List.of(new JavaLanguage(), new CLanguage(), new CppLanguage(), new PythonLanguage());

    private Languages() {}

    public static List<Language> all() {
        return ALL;
    }

    public static Optional<Language> byId(String id) {
        return ALL.stream().filter(language -> language.id().equals(id)).findFirst();
    }
}
