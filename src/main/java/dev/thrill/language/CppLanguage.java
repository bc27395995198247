package dev.thrill.language;

import dev.thrill.language.tools.PrecompiledHeader;
import java.util.List;
import java.util.Optional;

/** C++20, or else C++17, compiled by g++. */
final class CppLanguage extends GccLanguage {
    private static final String STANDARD = "gnu++20";

    CppLanguage() {
        super("g++", "c++", List.of(STANDARD, "gnu++17"));
    }

    @Override
    public Notation notation() {
        return new Notation("cpp", "C++", List.of(".cpp", ".cc", ".cxx", ".c++"), "c_cpp", "cpp", SIGNS);
    }

    @Override
    Optional<PrecompiledHeader> precompiledHeader(Source source, String standard) {
        return standard.equals(STANDARD) ? PrecompiledHeader.of(source.text()) : Optional.empty();
    }

    /** It has a worker build the precompiled header before a student waits for that. */
    @Override
    public String selfTest() {
        return "#include <bits/stdc++.h>\n" + super.selfTest();
    }
}
