package dev.thrill.submission.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** {@code QueueTest} shows that a worker with a fault takes no job. */
class WorkerHealthTest {
    @Test
    void aWorkerIsFitOnlyWhereItsSandboxWorks() {
        Sandbox unavailable = new Sandbox() {
            @Override
            public Optional<String> fault() {
                return Optional.of("No user namespaces");
            }

            @Override
            public boolean confines() {
                return true;
            }

            @Override
            public Outcome run(Job job) {
                throw new AssertionError("Nothing may run");
            }
        };

        assertThat(WorkerHealth.fault(unavailable)).contains("No user namespaces");
        assertThat(WorkerHealth.fault(new GradingTools().sandbox())).isEmpty();
    }
}
