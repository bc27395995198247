package dev.thrill.submission.worker;

import dev.thrill.grading.GradingListener.Stage;
import dev.thrill.grading.KeptLog;
import dev.thrill.grading.ProvisionalStep;
import dev.thrill.grading.Report;
import dev.thrill.platform.queue.JobRun;
import dev.thrill.platform.queue.LeaseLostException;
import dev.thrill.scaling.Measurement;
import dev.thrill.submission.Progress;
import io.quarkus.logging.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Passes a grading's progress to the pages that watch it, and ends a grading whose job has gone to another worker. The
 * grading does not wait for the database. A write that comes too late finds the lease ended, and changes nothing.
 */
final class StoredProgress extends KeptLog implements AutoCloseable {
    private final JobRun run;
    private final Progress progress;
    private final List<Measurement> measurements = new ArrayList<>();
    private Stage stage = Stage.COMPILING;
    private String detail = "";
    private @Nullable ProvisionalStep step;
    private volatile @Nullable LeaseLostException lost;

    /** Each write holds all the progress so far, so a newer one takes the place of one that still waits. */
    private final ExecutorService writer = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            task -> new Thread(task, "progress"),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    StoredProgress(JobRun run, Progress progress) {
        this.run = run;
        this.progress = progress;
    }

    @Override
    public void began(Stage stage, String detail) {
        this.stage = stage;
        this.detail = detail;
        store(soFar());
    }

    @Override
    public void measuredAll(List<Measurement> fresh) {
        for (Measurement measurement : fresh) {
            // A size is told twice: first counted, and then with its time as well.
            measurements.removeIf(earlier -> earlier.n() == measurement.n()
                    && earlier.series().equals(measurement.series())
                    && earlier.parameters().equals(measurement.parameters()));
            measurements.add(measurement);
        }
        store(soFar());
    }

    @Override
    public void placedProvisionally(@Nullable ProvisionalStep step) {
        this.step = step;
        store(soFar());
    }

    @Override
    public void failed(Report report) {
        Runnable soFar = soFar();
        store(() -> {
            soFar.run();
            progress.failed(run.subject(), report.verdict(), report.message());
        });
    }

    @Override
    public void close() {
        writer.shutdown();
    }

    /** A copy, since the grading goes on before it is written. */
    private Runnable soFar() {
        Stage stage = this.stage;
        String detail = this.detail;
        List<Measurement> measured = List.copyOf(measurements);
        ProvisionalStep step = this.step;
        return () -> progress.running(run.subject(), stage, detail, measured, step);
    }

    private void store(Runnable change) {
        LeaseLostException found = lost;
        if (found != null) {
            throw found;
        }
        writer.execute(() -> write(change));
    }

    private void write(Runnable change) {
        try {
            run.update(change);
        } catch (LeaseLostException e) {
            lost = e;
        } catch (RuntimeException failure) {
            // The database may be back before the report is ready.
            Log.debugf("Progress of submission %d was not stored: %s", run.subject(), failure);
        }
    }
}
