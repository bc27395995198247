package dev.thrill.problem;

import java.nio.file.Path;

/** Where Thrill is installed. */
public final class Home {
    private Home() {}

    /** The folder that holds {@code problem-sets} and {@code reference-solutions}. The launcher names it. */
    public static Path installation() {
        return Path.of(System.getProperty("thrill.home", ".")).toAbsolutePath().normalize();
    }
}
