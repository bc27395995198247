package dev.thrill.platform.queue;

import dev.thrill.platform.queue.Leases.Lease;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * One try at a job. Each method runs its argument in a new transaction, or throws {@link LeaseLostException} when
 * the job is no longer this worker's.
 */
public final class JobRun {
    enum Ending {
        NONE,
        FINISHED,
        YIELDED,
        PUT_BACK
    }

    private final Lease lease;
    private final Leases leases;
    private final BooleanSupplier stalled;
    private Ending ending = Ending.NONE;

    JobRun(Lease lease, Leases leases, BooleanSupplier stalled) {
        this.lease = lease;
        this.leases = leases;
        this.stalled = stalled;
    }

    public long subject() {
        return lease.job().subject();
    }

    /** Stores progress. */
    public void update(Runnable store) {
        leases.update(lease, store);
    }

    /** Stores the result and removes the job. Of all tries at a job, exactly one gets through here. */
    public void finish(Runnable store) {
        if (stalled.getAsBoolean()) {
            throw new IllegalStateException("The worker stood still during this try, so its times cannot be trusted.");
        }
        end(store);
    }

    public boolean othersWait() {
        return leases.othersWait();
    }

    /** Whether the job came ahead of its turn while others wait: do the quick part, then {@link #yieldTurn}. */
    public boolean shouldBeBrief() {
        return lease.lane() == Lane.FIRST_LOOK && othersWait();
    }

    /** Stores what the quick part found, and leaves the rest for the job's turn. */
    public void yieldTurn(Runnable store) {
        Lane lane = lease.lane() == Lane.FIRST_LOOK ? Lane.BACKLOG : lease.lane();
        leases.putBack(lease, lane, Duration.ZERO, lease.failures(), store);
        ending = Ending.YIELDED;
    }

    /** Puts the job back for a while, without counting a failure. */
    public void postpone(Duration delay) {
        putBack(delay, lease.failures());
    }

    void end(Runnable store) {
        leases.finish(lease, store);
        ending = Ending.FINISHED;
    }

    void putBack(Duration delay, int failures) {
        leases.putBack(lease, lease.lane(), delay, failures, () -> {});
        ending = Ending.PUT_BACK;
    }

    int failures() {
        return lease.failures();
    }

    Ending ending() {
        return ending;
    }
}
