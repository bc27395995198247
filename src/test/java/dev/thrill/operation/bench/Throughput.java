package dev.thrill.operation.bench;

import dev.thrill.operation.harness.Api;
import dev.thrill.operation.harness.Programs;
import dev.thrill.operation.harness.Site;
import dev.thrill.operation.harness.Wait;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "bench-throughput", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Throughput implements Callable<Integer> {
    private static final int STEPS = 8;
    private static final String GRADINGS = "job where kind = 'grading'";

    @Option(names = "--gradings", description = "Students in each round. They send the references for primes in turn.")
    int gradings = STEPS;

    @Option(names = "--empty-jobs", description = "Empty jobs in each round.")
    int emptyJobs = 1_000;

    @Option(names = "--workers", description = "The workers in the last round; each round adds one.")
    int mostWorkers = 2;

    private final Findings findings = new Findings();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Throughput()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        try (Site site = Site.ofCheckout()) {
            Api api = site.serve("--no-worker").api();
            site.beside("worker");
            new Population(site, api).enrol("practice", gradings);
            for (int workers = 1; workers <= mostWorkers; workers++) {
                if (workers > 1) {
                    site.beside("worker").printed("Worker ");
                }
                findings.note(
                        "%d worker(s) on %d cores",
                        workers, Runtime.getRuntime().availableProcessors());
                grade(site, api);
                drainEmptyJobs(site);
            }
        }
        return findings.exitStatus();
    }

    private void grade(Site site, Api api) throws Exception {
        long before = site.count("submission where verdict = 'ACCEPTED'");
        long began = System.nanoTime();
        for (int student = 0; student < gradings; student++) {
            api.submit(Population.token(student), Programs.reference(student % STEPS));
        }
        double verdicts = secondsUntilNone(site, "submission where status <> 'DONE' and not answers_right", began);
        double reports = secondsUntilNone(site, GRADINGS, began);
        long accepted = site.count("submission where verdict = 'ACCEPTED'") - before;
        findings.expect(
                accepted == gradings,
                "%d of %d accepted: %,.0f verdicts an hour, %,.0f whole gradings an hour",
                accepted,
                gradings,
                gradings * 3600 / verdicts,
                gradings * 3600 / reports);
    }

    /** A grading job whose submission does not exist takes the whole path through the queue, and does nothing. */
    private void drainEmptyJobs(Site site) throws Exception {
        long began = System.nanoTime();
        site.sql("""
                insert into job (task_name, task_instance, execution_time, version, priority, kind, subject, owner)
                select 'grading', -k, now(), nextval('job_version'), 20, 'grading', -k, k from generate_series(1, %d) k;
                notify thrill_live, 'queue '""".formatted(emptyJobs));
        findings.note("%d empty jobs: %,.0f a second", emptyJobs, emptyJobs / secondsUntilNone(site, GRADINGS, began));
    }

    private static double secondsUntilNone(Site site, String rows, long began) throws Exception {
        Wait.until("no " + rows, Duration.ofHours(1), Duration.ofMillis(250), () -> site.count(rows) == 0);
        return (System.nanoTime() - began) / 1e9;
    }
}
