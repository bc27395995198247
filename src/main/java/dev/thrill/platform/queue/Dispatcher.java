package dev.thrill.platform.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.thrill.platform.queue.Leases.Lease;
import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One worker's hold on the queue: db-scheduler takes jobs one at a time, renews leases and revives abandoned jobs. */
public final class Dispatcher implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int HEARTBEATS_A_LEASE = 4;
    private static final int TICK_MILLISECONDS = 200;

    /** db-scheduler would delete jobs that this worker cannot do, though another worker can. */
    private static final Duration NEVER = Duration.ofDays(365_000);

    private final Dispatchers parts;
    private final String name;
    private final Set<String> languages;
    private final Supplier<Optional<String>> examination;
    private final Scheduler scheduler;
    private final Cancellable wakeUps;
    private final Stalls stalls = new Stalls(Duration.ofSeconds(5));
    private final ScheduledExecutorService ticker =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "stall-watch"));
    private volatile JobDurations pace = JobDurations.UNTRIED;
    private volatile @Nullable Thread running;
    private volatile @Nullable JobRun inSpareTime;
    private volatile @Nullable String fault;
    private volatile boolean stopping;

    @SuppressWarnings("FutureReturnValueIgnored") // A tick cannot fail.
    Dispatcher(
            Dispatchers parts,
            String name,
            List<JobHandler> handlers,
            Set<String> languages,
            Supplier<Optional<String>> examination) {
        this.parts = parts;
        this.name = name;
        this.languages = languages;
        this.examination = examination;
        ticker.scheduleWithFixedDelay(stalls::tick, 0, TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
        List<Task<?>> tasks = new ArrayList<>();
        for (JobHandler handler : handlers) {
            tasks.add(task(handler, null));
            languages.forEach(language -> tasks.add(task(handler, language)));
        }
        scheduler = Scheduler.create(parts.dataSource, tasks)
                .tableName("job")
                .schedulerName(new SchedulerName.Fixed(name))
                .threads(1)
                .enablePriority()
                // Exactly one job is held at a time, so that later urgent work is not stuck behind a hoarded one.
                .pollUsingLockAndFetch(0.5, 1.0)
                // Unlike the single statement, the generic form never takes a job whose language this worker lacks.
                .jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(parts.settings.lease().dividedBy(HEARTBEATS_A_LEASE))
                .missedHeartbeatsLimit(HEARTBEATS_A_LEASE)
                .deleteUnresolvedAfter(NEVER)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
        scheduler.pause();
        scheduler.start();
        wakeUps = parts.live.subscribe(Queue.TOPIC).subscribe().with(this::wake);
    }

    private void wake(String event) {
        JobRun spare = inSpareTime;
        if (spare != null && event.equals(Queue.ARRIVAL)) {
            spare.giveWay();
        }
        scheduler.triggerCheckForDueExecutions();
    }

    /** Says that the worker is alive. It takes jobs from now on, unless it has a fault. Call it within every lease. */
    public void report() {
        // Looking for faults runs a program, which would disturb one that is being timed.
        if (running == null) {
            examine();
        }
        parts.workers.announce(name, languages, fault, pace);
    }

    /** Interrupts the job in hand, which goes back to its place for another worker. */
    @Override
    public void close() {
        stopping = true;
        wakeUps.cancel();
        scheduler.pause();
        Thread thread = running;
        if (thread != null) {
            thread.interrupt();
        }
        scheduler.stop();
        ticker.shutdown();
        parts.workers.withdraw(name);
    }

    /** Whether the worker is fit. One that is not takes no jobs. */
    private synchronized boolean examine() {
        String found = examination.get().orElse(null);
        if ((found == null) != (fault == null)) {
            LOG.warn(found == null ? "This worker takes jobs again." : "This worker takes no jobs. " + found);
        }
        fault = found;
        if (found == null && !stopping) {
            scheduler.resume();
            scheduler.triggerCheckForDueExecutions();
        } else {
            scheduler.pause();
        }
        return found == null;
    }

    /** Ctrl-C reaches the sandboxed program too, which then fails a moment before this worker is closed. */
    private static boolean processIsEnding() {
        try {
            return Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
        } catch (IllegalStateException ending) {
            return true;
        }
    }

    private Task<Void> task(JobHandler handler, @Nullable String language) {
        return Tasks.custom(QueuedJob.taskName(handler.kind(), language), Void.class)
                .onDeadExecution((dead, job) -> job.reschedule(dead, dead.getExecution().executionTime))
                .onFailure((failed, job) ->
                        job.reschedule(failed, failed.getTimeDone().plus(parts.settings.lease())))
                .execute((instance, context) -> {
                    execute(handler, context.getExecution());
                    // The job's row was settled in the transaction that stored its result.
                    return (complete, job) -> {};
                });
    }

    private void execute(JobHandler handler, Execution execution) {
        running = Thread.currentThread();
        long began = System.nanoTime();
        try {
            parts.queue.find(handler.kind(), Long.parseLong(execution.getId())).ifPresent(entry -> {
                Lease lease = new Lease(
                        entry.job(), Lane.of(entry.priority()), execution.version, execution.consecutiveFailures);
                int stallsBefore = stalls.tick();
                JobRun run = new JobRun(lease, parts.leases, () -> stalls.tick() > stallsBefore);
                inSpareTime = lease.lane() == Lane.SPARE_TIME ? run : null;
                parts.tries.attempt(handler, run, () -> stopping || !examine() || processIsEnding());
                if (inSpareTime == null) {
                    pace = pace.after(run, Duration.ofNanos(System.nanoTime() - began));
                }
            });
        } catch (LeaseLostException lost) {
            LOG.info(lost.getMessage());
        } finally {
            running = null;
            inSpareTime = null;
        }
    }
}
