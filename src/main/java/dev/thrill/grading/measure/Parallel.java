package dev.thrill.grading.measure;

import dev.thrill.grading.JudgeException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Does untimed runs side by side, one for each core held. Closing it ends those that are still going. */
final class Parallel implements AutoCloseable {
    private final ExecutorService threads;

    Parallel(int cores) {
        threads = Executors.newFixedThreadPool(cores, task -> {
            Thread thread = new Thread(task, "grading-run");
            thread.setDaemon(true);
            return thread;
        });
    }

    <T> Future<T> start(Callable<T> task) {
        return threads.submit(task);
    }

    <A, B> List<B> map(List<A> items, Function<A, B> task) {
        List<Future<B>> started = new ArrayList<>();
        items.forEach(item -> started.add(start(() -> task.apply(item))));
        return started.stream().map(Parallel::await).toList();
    }

    static <T> T await(Future<T> started) {
        try {
            return started.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The grading was stopped");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new JudgeException("A run failed: " + e, e);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            threads.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
