package dev.thrill.grading;

import dev.thrill.grading.log.RunLog;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A listener that keeps the run log of the grading that it hears. */
public class KeptLog implements GradingListener {
    private @Nullable RunLog log;

    @Override
    public final void logged(RunLog finished) {
        log = finished;
    }

    /** Empty until the grading has ended in a report. */
    public final Optional<RunLog> log() {
        return Optional.ofNullable(log);
    }
}
