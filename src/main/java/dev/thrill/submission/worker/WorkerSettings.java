package dev.thrill.submission.worker;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;
import java.util.Set;

@ConfigMapping(prefix = "thrill.worker")
public interface WorkerSettings {
    @WithDefault("true")
    boolean enabled();

    /** Narrows the languages that this worker takes. By default it takes all that are installed. */
    Optional<Set<String>> languages();

    /** Measures every problem's references before the first job, and not during the first grading that needs them. */
    @WithDefault("false")
    boolean calibrate();

    default boolean takes(String language) {
        return languages().map(chosen -> chosen.contains(language)).orElse(true);
    }
}
