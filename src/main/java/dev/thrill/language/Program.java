package dev.thrill.language;

import java.nio.file.Path;

/** A compiled program: a folder of files that only the sandbox reads. */
public record Program(Language language, Path folder) {
    /** Where a job sees that folder. */
    static final String INSIDE = "/box/program";
}
