package dev.thrill.problem;

import java.nio.file.Path;

/** Where Thrill is installed, and where it may keep what it can make again. */
public final class Home {
    private Home() {}

    /** The folder that holds {@code problem-sets} and {@code reference-solutions}. The launcher names it. */
    public static Path installation() {
        return Path.of(System.getProperty("thrill.home", ".")).toAbsolutePath().normalize();
    }

    /** Calibrations and compiled references: {@code THRILL_CACHE}, else the user's cache folder. */
    public static Path cache() {
        String chosen = System.getenv("THRILL_CACHE");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String shared = System.getenv("XDG_CACHE_HOME");
        Path base = shared != null && !shared.isBlank()
                ? Path.of(shared)
                : Path.of(System.getProperty("user.home"), ".cache");
        return base.resolve("thrill").toAbsolutePath();
    }
}
