package dev.thrill.lecture.stage;

import dev.thrill.lecture.timing.RunException;
import dev.thrill.platform.web.Refusal;
import dev.thrill.sandbox.Cores;
import dev.thrill.sandbox.Printable;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does one piece of timed work at a time in the background, holding every core so that no grading shares them. */
final class BackgroundWork {
    static final String WAITING = "Waiting for the cores to be free";

    private static final System.Logger LOG = System.getLogger(BackgroundWork.class.getName());
    private static final Duration STOPPING = Duration.ofSeconds(20);
    private static final int MAX_REASON = 240;

    private final StageState script;
    private volatile @Nullable Thread worker;
    private volatile boolean busy;
    private volatile boolean stopped;

    BackgroundWork(StageState script) {
        this.script = script;
    }

    boolean busy() {
        return busy;
    }

    /** {@code ending} is always called, with the reason if the work failed and with nothing if it ended or was stopped. */
    void begin(String activity, Runnable work, Consumer<String> ending) {
        busy = true;
        stopped = false;
        script.activity(WAITING);
        Thread thread = new Thread(() -> perform(activity, work, ending), "stage");
        worker = thread;
        thread.start();
    }

    /** Returns once every process that the work started has ended. */
    void stop() {
        Thread thread = worker;
        if (thread != null) {
            stopped = true;
            thread.interrupt();
            await(STOPPING);
        }
    }

    void await(Duration patience) {
        Thread thread = worker;
        try {
            if (thread != null) {
                thread.join(patience.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void perform(String activity, Runnable work, Consumer<String> ending) {
        String fault = "";
        try {
            Cores cores = Cores.reserve();
            try (cores) {
                script.activity(activity);
                work.run();
            }
        } catch (RuntimeException e) {
            fault = stopped || e instanceof CancellationException ? "" : explain(e);
        } finally {
            // A page that sees the ending may ask for more at once, so the stage is free within the same change.
            synchronized (script) {
                try {
                    ending.accept(fault);
                } finally {
                    busy = false;
                    script.activity("");
                }
            }
        }
    }

    private static String explain(RuntimeException failure) {
        if (!(failure instanceof RunException || failure instanceof Refusal)) {
            LOG.log(System.Logger.Level.WARNING, "A run on the stage failed", failure);
        }
        return Printable.of(String.valueOf(failure.getMessage()), MAX_REASON);
    }
}
