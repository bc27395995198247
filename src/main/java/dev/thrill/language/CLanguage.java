package dev.thrill.language;

import java.util.List;

/** C17, compiled by gcc. */
final class CLanguage extends GccLanguage {
    CLanguage() {
        super("gcc", List.of("-std=gnu17", "-x", "c"));
    }

    @Override
    public String id() {
        return "c";
    }

    @Override
    public String displayName() {
        return "C";
    }

    @Override
    public String extension() {
        return ".c";
    }
}
