package dev.thrill.platform.queue;

import java.time.Duration;

/** Moving averages of how long one worker's jobs take, from which waits are estimated. */
record JobDurations(long jobsDone, double lookSeconds, double turnSeconds) {
    /** A guess that the first dozen jobs replace. */
    static final JobDurations UNTRIED = new JobDurations(0, 2, 10);

    private static final double WEIGHT = 0.2;

    JobDurations after(JobRun run, Duration taken) {
        double seconds = Math.max(1, taken.toMillis()) / 1e3;
        return switch (run.ending()) {
            case YIELDED -> new JobDurations(jobsDone, lookSeconds + WEIGHT * (seconds - lookSeconds), turnSeconds);
            case FINISHED ->
                new JobDurations(jobsDone + 1, lookSeconds, turnSeconds + WEIGHT * (seconds - turnSeconds));
            case NONE, PUT_BACK -> this;
        };
    }
}
