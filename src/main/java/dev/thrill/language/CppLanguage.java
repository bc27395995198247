package dev.thrill.language;

import java.util.List;

/** C++17, compiled by g++. */
final class CppLanguage extends GccLanguage {
    CppLanguage() {
        super("g++", List.of("-std=gnu++17", "-DONLINE_JUDGE", "-x", "c++"));
    }

    @Override
    public Notation notation() {
        return new Notation("cpp", "C++", List.of(".cpp", ".cc", ".cxx", ".c++"), "c_cpp", "cpp", SIGNS);
    }
}
