package dev.thrill.platform.queue;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "thrill.queue")
public interface QueueSettings {
    /** How long a silent worker keeps its job. */
    @WithDefault("20s")
    Duration lease();

    /** How often a job is tried before it is given up. */
    @WithDefault("5")
    int tries();

    /** The pause after a first failure. It doubles with each further one. */
    @WithDefault("2s")
    Duration retryDelay();
}
