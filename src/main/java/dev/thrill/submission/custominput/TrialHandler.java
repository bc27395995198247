package dev.thrill.submission.custominput;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thrill.grading.Grader;
import dev.thrill.grading.Trial;
import dev.thrill.grading.Verdict;
import dev.thrill.language.Upload;
import dev.thrill.platform.queue.JobHandler;
import dev.thrill.platform.queue.JobRun;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Provider;

/** Does the runs that {@link Trials} queues. */
@ApplicationScoped
class TrialHandler implements JobHandler {
    private final Provider<Grader> grader;
    private final Trials trials;

    TrialHandler(Provider<Grader> grader, Trials trials) {
        this.grader = grader;
        this.trials = trials;
    }

    @Override
    public String kind() {
        return Trials.JOB;
    }

    @Override
    public void run(JobRun run) {
        QuarkusTransaction.requiringNew()
                .call(() -> StoredTrial.<StoredTrial>findByIdOptional(run.subject()))
                .map(asked ->
                        grader.get().tryInput(new Upload(asked.fileName, asked.bytes), new String(asked.input, UTF_8)))
                .ifPresent(result -> run.finish(() -> trials.complete(run.subject(), result)));
    }

    @Override
    public void giveUp(long subject, String reason) {
        trials.complete(
                subject,
                new Trial(
                        Verdict.JUDGE_ERROR, "The grader failed to run this. The fault is ours.", "", "", null, null));
    }
}
