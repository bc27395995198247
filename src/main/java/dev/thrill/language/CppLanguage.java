package dev.thrill.language;

import java.util.List;

/** C++17, compiled by g++. */
final class CppLanguage extends GccLanguage {
    CppLanguage() {
        super("g++", List.of("-std=gnu++17", "-x", "c++"));
    }

    @Override
    public String id() {
        return "cpp";
    }

    @Override
    public String displayName() {
        return "C++";
    }

    @Override
    public String extension() {
        return ".cpp";
    }
}
