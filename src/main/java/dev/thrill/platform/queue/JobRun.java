package dev.thrill.platform.queue;

import dev.thrill.platform.queue.Leases.Lease;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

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
    private final Interruption interruption = new Interruption();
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
        distrustAStall();
        end(store);
    }

    /** Stores the result of one part of the job, and leaves the rest for later. */
    public void continueAfter(Duration delay, Runnable store) {
        distrustAStall();
        leases.putBack(lease, lease.lane(), delay, 0, store);
        ending = Ending.PUT_BACK;
    }

    /**
     * For a job in {@link Lane#SPARE_TIME}. The work is interrupted when another job arrives, and the result is then
     * empty. So it must not use the database.
     */
    public <T> Optional<T> unlessAnotherArrives(Supplier<T> work) {
        return interruption.allowIn(work);
    }

    /** Whether the job came ahead of its turn while others wait: do the quick part, then {@link #yieldTurn}. */
    public boolean shouldBeBrief() {
        return lease.lane() == Lane.FIRST_LOOK && leases.othersWait();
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

    void giveWay() {
        interruption.demand();
    }

    private void distrustAStall() {
        if (stalled.getAsBoolean()) {
            throw new IllegalStateException("The worker stood still during this try, so its times cannot be trusted.");
        }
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
