package dev.thrill.submission.worker;

import dev.thrill.grading.Grader;
import dev.thrill.grading.GradingListener;
import dev.thrill.grading.JudgeException;
import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.tools.Installer;
import dev.thrill.platform.catalog.Catalog;
import dev.thrill.platform.queue.Dispatcher;
import dev.thrill.platform.queue.Dispatchers;
import dev.thrill.platform.queue.JobHandler;
import dev.thrill.platform.queue.QueueSettings;
import dev.thrill.problem.Problem;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.SandboxException;
import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.net.HostName;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** This process's worker. It takes jobs in the languages that it has, for as long as it can confine programs. */
@ApplicationScoped
class Worker {
    private static final int REPORTS_A_LEASE = 4;

    @Inject
    WorkerSettings settings;

    @Inject
    QueueSettings queueSettings;

    @Inject
    Dispatchers dispatchers;

    @Inject
    @All
    List<JobHandler> handlers;

    @Inject
    Catalog catalog;

    @Inject
    Provider<Sandbox> sandbox;

    @Inject
    Provider<Grader> grader;

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "worker"));
    private @Nullable Dispatcher dispatcher;

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    void start(@Observes StartupEvent start) {
        if (settings.enabled()) {
            long period = queueSettings.lease().toMillis() / REPORTS_A_LEASE;
            thread.scheduleWithFixedDelay(this::report, 0, period, TimeUnit.MILLISECONDS);
        }
    }

    void stop(@Observes ShutdownEvent stop) {
        thread.shutdownNow();
        synchronized (this) {
            if (dispatcher != null) {
                dispatcher.close();
            }
        }
    }

    private synchronized void report() {
        try {
            if (dispatcher == null) {
                Set<String> languages = languages();
                if (WorkerHealth.fault(sandbox.get()).isEmpty()) {
                    prepare(languages);
                }
                dispatcher = dispatchers.open(name(), handlers, languages, () -> WorkerHealth.fault(sandbox.get()));
                Log.infof("Worker %s has %s", name(), String.join(", ", languages));
            }
            dispatcher.report();
        } catch (RuntimeException failure) {
            if (!thread.isShutdown()) {
                Log.warnf("This worker cannot report to the queue: %s", failure.getMessage());
            }
        }
    }

    /** Builds each language's tools before a student waits for them. A failure is left for the fault report. */
    private void prepare(Set<String> languages) {
        try {
            for (Language language : Languages.all()) {
                if (languages.contains(language.id()) && language.missing().isEmpty()) {
                    grader.get()
                            .selfTest(language)
                            .ifPresent(trouble -> Log.warnf("%s: %s", language.displayName(), trouble));
                }
            }
            if (settings.calibrate()) {
                for (Problem problem : catalog.all()) {
                    Log.infof("Calibrating %s", problem.name());
                    grader.get().calibrate(problem, GradingListener.SILENT);
                }
            }
        } catch (SandboxException | JudgeException failure) {
            Log.warnf("This worker could not prepare: %s", failure.getMessage());
        }
    }

    private static String name() {
        return HostName.getHostName() + "/" + ProcessHandle.current().pid();
    }

    private Set<String> languages() {
        Set<String> languages = new TreeSet<>();
        for (Language language : Languages.all()) {
            if (settings.takes(language.id())) {
                language.missing()
                        .filter(reason -> language.toolInstalledWhenNeeded().isEmpty() || !Installer.isAllowed())
                        .ifPresentOrElse(
                                reason -> Log.warnf("This worker takes no %s: %s", language.displayName(), reason),
                                () -> languages.add(language.id()));
            }
        }
        return languages;
    }
}
