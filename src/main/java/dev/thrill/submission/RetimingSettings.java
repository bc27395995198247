package dev.thrill.submission;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "thrill.retiming")
public interface RetimingSettings {
    /** Whether workers use their spare time to settle the paces on the boards. */
    @WithDefault("true")
    boolean enabled();

    /** Between two timings of one program. What holds a run up on a shared host tends to last some seconds. */
    @WithDefault("30s")
    Duration gap();
}
