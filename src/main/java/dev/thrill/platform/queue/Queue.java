package dev.thrill.platform.queue;

import dev.thrill.platform.database.Queries;
import dev.thrill.platform.live.Live;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The queue of background work. Every change joins the caller's transaction. */
@ApplicationScoped
@Transactional
public class Queue {
    /** Wakes idle workers, which otherwise look once a second. */
    static final String TOPIC = "queue";

    /** What that topic says of a new job. */
    static final String ARRIVAL = "";

    private final FairTurns turns;
    private final Workers workers;
    private final Live live;

    Queue(FairTurns turns, Workers workers, Live live) {
        this.turns = turns;
        this.workers = workers;
        this.live = live;
    }

    /** Does nothing when a job of that kind and subject is already there. */
    public void enqueue(QueuedJob job) {
        turns.lock(job);
        insert(job, turns.laneForNew(job), Duration.ZERO);
        live.publish(TOPIC, ARRIVAL);
    }

    /** The same for {@link Lane#SPARE_TIME}, from so long hence. */
    public void enqueueForSpareTime(QueuedJob job, Duration delay) {
        insert(job, Lane.SPARE_TIME, delay);
    }

    private static void insert(QueuedJob job, Lane lane, Duration delay) {
        Queries.update(
                """
                insert into job (task_name, task_instance, execution_time, version, priority,
                                 kind, subject, language, owner)
                values (?1, ?2, clock_timestamp() + ?8 * interval '1 millisecond', nextval('job_version'),
                        ?3, ?4, ?5, ?6, ?7)
                on conflict do nothing""",
                QueuedJob.taskName(job.kind(), job.language()),
                String.valueOf(job.subject()),
                lane.priority,
                job.kind(),
                job.subject(),
                job.language(),
                job.owner(),
                delay.toMillis());
    }

    /** Removes a job. If it is running, whatever it goes on to store is refused. */
    public void cancel(String kind, long subject) {
        find(kind, subject).ifPresent(entry -> {
            turns.lock(entry.job());
            Queries.update("delete from job where kind = ?1 and subject = ?2", kind, subject);
            turns.passOn(entry.job());
        });
    }

    /** Takes early the lock that every change to an owner's jobs of one kind begins with. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lockTurn(String kind, long owner) {
        turns.lock(kind, owner);
    }

    /** Empty once the job is done. */
    public Optional<QueuePosition> place(String kind, long subject) {
        return find(kind, subject).map(entry -> {
            if (entry.picked()) {
                return new QueuePosition(0, Duration.ZERO, true);
            }
            Ahead ahead = Queries.sql(Ahead.class, """
                    select count(*) filter (where other.priority = ?1),
                           count(*) filter (where other.priority < ?1)
                    from job mine join job other on not other.picked
                      and (other.priority > mine.priority
                           or other.priority = mine.priority and other.execution_time < mine.execution_time)
                    where mine.kind = ?2 and mine.subject = ?3""", Lane.FIRST_LOOK.priority, kind, subject)
                    .getSingleResult();
            Duration wait = WorkerState.expectedWait(workers.alive(), entry.language(), ahead.looks(), ahead.turns());
            return new QueuePosition(Math.toIntExact(ahead.looks() + ahead.turns()), wait, false);
        });
    }

    /** How many jobs wait, for each lane, kind and language that has any, in the order of service. */
    public List<Waiting> waiting() {
        return Queries.sql(Waiting.class, """
                select cast(priority as integer), kind, language, count(*), min(execution_time)
                from job where not picked group by 1, 2, 3 order by 1 desc, 2, 3""").list();
    }

    Optional<Entry> find(String kind, long subject) {
        return Queries.sql(Entry.class, """
                select kind, subject, owner, language, cast(priority as integer), picked
                from job where kind = ?1 and subject = ?2""", kind, subject).uniqueResultOptional();
    }

    /** Jobs that wait in one lane for the same thing. */
    public record Waiting(
            int priority, String kind, @Nullable String language, long count, Instant since) {
        public Lane lane() {
            return Lane.of(priority);
        }
    }

    record Entry(
            String kind,
            long subject,
            @Nullable Long owner,
            @Nullable String language,
            int priority,
            boolean picked) {
        QueuedJob job() {
            return new QueuedJob(kind, subject, owner, language);
        }
    }

    record Ahead(long looks, long turns) {}
}
