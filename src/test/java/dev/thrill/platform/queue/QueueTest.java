package dev.thrill.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each test has a kind of job and dispatchers of its own, so other tests' jobs are left alone. */
@QuarkusTest
class QueueTest {
    private static final long ANN = 1;
    private static final long BOB = 2;
    private static final long CAI = 3;

    @Inject
    Queue queue;

    @Inject
    Dispatchers dispatchers;

    @Inject
    Workers workers;

    @Inject
    EntityManager database;

    private final String kind = "test-" + UUID.randomUUID();
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final List<Dispatcher> open = new ArrayList<>();
    private volatile Optional<String> fault = Optional.empty();

    @AfterEach
    void cleanUp() {
        open.forEach(Dispatcher::close);
        execute("delete from job where kind = :kind");
    }

    @Test
    void aJobExistsOnlyIfItsTransactionCommits() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
                    throw new IllegalStateException("rolled back");
                }))
                .hasMessage("rolled back");
        queue.enqueue(QueuedJob.fresh(kind, 2, ANN));

        assertThat(queue.place(kind, 1)).isEmpty();
        assertThat(queue.place(kind, 2)).isPresent();
    }

    @Test
    void fiftyUploadsDelayOthersByOneJobAndBackgroundWorkComesLast() {
        queue.enqueue(QueuedJob.background(kind, 900));
        LongStream.rangeClosed(1, 50).forEach(subject -> queue.enqueue(QueuedJob.fresh(kind, subject, ANN)));
        queue.enqueue(QueuedJob.fresh(kind, 101, BOB));
        queue.enqueue(QueuedJob.fresh(kind, 102, BOB));
        queue.enqueue(QueuedJob.fresh(kind, 102, BOB));

        work(run -> run.finish(() -> events.add("" + run.subject())));

        awaitEvents(53);
        assertThat(events).startsWith("1", "101", "2", "102", "3", "4").endsWith("50", "900");
    }

    @Test
    void whenOthersWaitEveryFirstLookComesBeforeAnyTurn() {
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
        queue.enqueue(QueuedJob.fresh(kind, 2, BOB));
        queue.enqueue(QueuedJob.fresh(kind, 3, CAI));

        work(run -> {
            if (run.shouldBeBrief()) {
                run.yieldTurn(() -> events.add("look " + run.subject()));
                if (run.subject() == 3) {
                    queue.enqueue(QueuedJob.fresh(kind, 4, ANN));
                }
            } else {
                run.finish(() -> events.add("turn " + run.subject()));
            }
        });

        awaitEvents(8);
        assertThat(events)
                .containsExactly("look 1", "look 2", "look 3", "look 4", "turn 1", "turn 2", "turn 3", "turn 4");
    }

    @Test
    void spareTimeWorkComesAfterBackgroundWorkAndNotBeforeItIsDue() {
        queue.enqueueForSpareTime(QueuedJob.background(kind, 1), Duration.ofHours(1));
        queue.enqueueForSpareTime(QueuedJob.background(kind, 2), Duration.ZERO);
        queue.enqueue(QueuedJob.background(kind, 3));

        work(run -> run.finish(() -> events.add("" + run.subject())));

        awaitEvents(2);
        assertThat(events).containsExactly("3", "2");
        assertThat(queue.place(kind, 1).orElseThrow().running()).isFalse();
    }

    @Test
    void spareTimeWorkGivesWayToANewJobAndLengthensNoExpectedWait() {
        queue.enqueueForSpareTime(QueuedJob.background(kind, 1), Duration.ZERO);
        work(run -> {
            if (run.subject() == 2) {
                run.finish(() -> events.add("graded"));
            } else if (run.unlessAnotherArrives(this::workUntilInterrupted).isEmpty()) {
                run.continueAfter(Duration.ofHours(1), () -> events.add("gave way"));
            }
        });
        awaitEvents(1);
        assertThat(workers.alive()).isNotEmpty().noneMatch(worker -> kind.equals(worker.doing()));

        queue.enqueue(QueuedJob.fresh(kind, 2, ANN));

        awaitEvents(3);
        assertThat(events).containsExactly("working", "gave way", "graded");
        assertThat(queue.place(kind, 1)).isPresent();
    }

    private boolean workUntilInterrupted() {
        events.add("working");
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        throw new CancellationException();
    }

    @Test
    void aWorkerTakesOnlyItsLanguages() {
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN).needing("cobol"));
        queue.enqueue(QueuedJob.fresh(kind, 2, BOB).needing("algol"));

        work(run -> run.finish(() -> events.add("algol worker " + run.subject())), "algol");
        awaitEvents(1);
        assertThat(queue.place(kind, 1).orElseThrow().expectedWait()).isNull();
        work(run -> run.finish(() -> events.add("cobol worker " + run.subject())), "cobol");

        awaitEvents(2);
        assertThat(events).containsExactly("algol worker 2", "cobol worker 1");
    }

    @Test
    void aJobThatKeepsFailingIsGivenUpAndBlocksNothing() {
        AtomicInteger tries = new AtomicInteger();
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
        queue.enqueue(QueuedJob.fresh(kind, 2, BOB));

        work(run -> {
            if (run.subject() == 1) {
                throw new IllegalStateException("try " + tries.incrementAndGet());
            }
            run.finish(() -> events.add("done 2"));
        });

        awaitEvents(2);
        assertThat(events).containsExactly("done 2", "gave up 1: try 5");
        await().until(() -> queue.place(kind, 1).isEmpty());
    }

    @Test
    void aJobThatKeepsKillingWorkersIsGivenUp() {
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
        execute("""
                update job set picked = true, last_heartbeat = now() - interval '1 hour', consecutive_failures = 4
                where kind = :kind""");

        work(run -> run.finish(() -> events.add("ran")));

        awaitEvents(1);
        assertThat(events).containsExactly("gave up 1: Its worker stopped answering.");
    }

    @Test
    void aRunWhoseJobWasCancelledAndEnqueuedAgainStoresNothing() {
        AtomicInteger runs = new AtomicInteger();
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN));

        work(run -> {
            int number = runs.incrementAndGet();
            if (number == 1) {
                queue.cancel(kind, 1);
                queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
            }
            run.finish(() -> events.add("run " + number));
        });

        awaitEvents(1);
        assertThat(events).containsExactly("run 2");
    }

    @Test
    void aStoppedWorkerHandsItsJobBackUncounted() {
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
        Dispatcher first = work(run -> {
            events.add("began");
            new CountDownLatch(1).await();
        });
        awaitEvents(1);
        assertThat(queue.place(kind, 1).orElseThrow().running()).isTrue();

        first.close();
        open.remove(first);
        assertThat(queue.place(kind, 1).orElseThrow().running()).isFalse();
        work(run -> run.finish(() -> events.add("failures " + run.failures())));

        awaitEvents(2);
        assertThat(events).containsExactly("began", "failures 0");
    }

    @Test
    void aWorkerWithAFaultSaysWhyAndTakesNothingUntilItIsMended() {
        Dispatcher dispatcher = open(run -> run.finish(() -> events.add("ran")), "algol");
        fault = Optional.of("No space left");
        dispatcher.report();
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN).needing("algol"));

        await().during(Duration.ofMillis(500)).until(events::isEmpty);
        assertThat(workers.alive()).extracting(WorkerState::fault).contains("No space left");
        assertThat(queue.place(kind, 1).orElseThrow().expectedWait()).isNull();
        fault = Optional.empty();
        dispatcher.report();

        awaitEvents(1);
    }

    @Test
    void aFailureThatComesOfTheWorkersFaultIsNotCounted() {
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
        Dispatcher dispatcher = work(run -> {
            events.add("failures " + run.failures());
            if (events.size() == 1) {
                fault = Optional.of("No space left");
                throw new IllegalStateException("No space left");
            }
        });
        awaitEvents(1);
        await().until(() -> !queue.place(kind, 1).orElseThrow().running());

        fault = Optional.empty();
        await().until(() -> {
            dispatcher.report();
            return events.size() == 2;
        });

        assertThat(events).containsExactly("failures 0", "failures 0");
    }

    @Test
    void aPlaceCountsTheJobsThatComeFirst() {
        queue.enqueue(QueuedJob.fresh(kind, 1, ANN));
        queue.enqueue(QueuedJob.fresh(kind, 2, ANN));
        queue.enqueue(QueuedJob.fresh(kind, 3, BOB));

        assertThat(List.of(1L, 3L, 2L))
                .map(subject -> queue.place(kind, subject).orElseThrow().ahead())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(queue.waiting())
                .filteredOn(waiting -> waiting.kind().equals(kind))
                .map(waiting -> waiting.lane() + " " + waiting.count())
                .containsExactly("FIRST_LOOK 2", "BACKLOG 1");
    }

    private Dispatcher work(Work work, String... languages) {
        Dispatcher dispatcher = open(work, languages);
        dispatcher.report();
        return dispatcher;
    }

    private Dispatcher open(Work work, String... languages) {
        JobHandler handler = new JobHandler() {
            @Override
            public String kind() {
                return kind;
            }

            @Override
            public void run(JobRun run) throws Exception {
                work.run(run);
            }

            @Override
            public void giveUp(long subject, String reason) {
                events.add("gave up " + subject + ": " + reason);
            }
        };
        Dispatcher dispatcher =
                dispatchers.open("test-" + UUID.randomUUID(), List.of(handler), Set.of(languages), () -> fault);
        open.add(dispatcher);
        return dispatcher;
    }

    private void awaitEvents(int count) {
        await().atMost(Duration.ofMinutes(2)).until(() -> events.size() >= count);
    }

    private void execute(String sql) {
        QuarkusTransaction.requiringNew()
                .run(() -> database.createNativeQuery(sql)
                        .setParameter("kind", kind)
                        .executeUpdate());
    }

    private interface Work {
        void run(JobRun run) throws Exception;
    }
}
