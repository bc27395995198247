package dev.thrill.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class CoresTest {
    @Test
    void aGradingWaitsWhileTheStageHoldsEveryCore() throws Exception {
        CompletableFuture<Cores> waiting;
        try (Cores all = Cores.reserve()) {
            assertThat(all.count()).isEqualTo(Cores.allowed().size());
            waiting = CompletableFuture.supplyAsync(Cores::pair);
            assertThatThrownBy(() -> waiting.get(200, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        }
        try (Cores pair = waiting.get(5, TimeUnit.MINUTES)) {
            assertThat(pair.count()).isEqualTo(Math.min(2, Cores.allowed().size()));
        }
    }

    @Test
    void aPinnedJobRunsOnlyOnTheCoresHeld() {
        try (Cores pair = Cores.pair()) {
            Sandbox pinned = pair.pin(Sandbox.confined());
            assertThat(coresUsed(pinned, nproc())).isEqualTo(pair.count());
            assertThat(coresUsed(pinned, nproc().onOneCore())).isEqualTo(1);
        }
    }

    private static Job nproc() {
        return Job.of(List.of("/usr/bin/nproc"), Limits.of(5, 64 * Limits.MIB));
    }

    private static int coresUsed(Sandbox sandbox, Job job) {
        return Integer.parseInt(new String(sandbox.run(job).output(), UTF_8).strip());
    }
}
