package dev.thrill.language;

import java.util.List;
import java.util.regex.Pattern;

/** C17, compiled by gcc. */
final class CLanguage extends GccLanguage {
    /** The standard headers of C++ have no ending, so these lines cannot be C. */
    private static final Pattern CPP_ONLY = Pattern.compile(
            "(?m)^\\h*+(?:#\\h*+include\\h*+<(?:[a-z_]+|bits/stdc\\+\\+\\.h)>|using\\h++namespace\\h++std\\b)");

    CLanguage() {
        super("gcc", "c", List.of("gnu17"));
    }

    @Override
    public Notation notation() {
        return new Notation("c", "C", List.of(".c"), "c_cpp", "cpp", SIGNS);
    }

    @Override
    public Source source(String fileName, String text) {
        return new Source(CPP_ONLY.matcher(text).find() ? new CppLanguage().id() : id(), fileName, text);
    }
}
