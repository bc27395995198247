package dev.thrill.grading.decide;

import dev.thrill.grading.log.Run;
import dev.thrill.problem.InputSpec;
import dev.thrill.scaling.SeededSizes;
import dev.thrill.scaling.Suspicion;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds plain runs against counted runs on the same input, to find a program that acts differently when counted. */
final class TwinRuns {
    private final Sweeps sweeps;
    private final SeededSizes sizes;

    TwinRuns(Sweeps sweeps) {
        this.sweeps = sweeps;
        sizes = sweeps.runs.sizes;
    }

    /** Why its counts cannot be those of its plain runs, if they cannot. */
    Optional<String> contradiction() {
        return plainRuns()
                .flatMap(plain -> compared(plain).stream())
                .findFirst()
                .or(() -> suspect().flatMap(run -> sizes.fourTimes(run.n())).flatMap(this::retried));
    }

    /**
     * The largest plain run within the counted sweep, if it was slower than the largest counted run of all. Its time
     * leaves out an optimising compiler's on the other core, which a short counted run does without.
     */
    private Optional<Run> suspect() {
        return sweeps.counted()
                .topRung()
                .flatMap(top -> sweeps.counter.run(sizes.rung(top)))
                .flatMap(counted -> plainRuns()
                        .filter(plain -> plain.n() <= counted.n())
                        .max(Comparator.comparingLong(Run::n))
                        .filter(plain -> plain.seconds() > cpu(counted)));
    }

    /** On a fast machine a sweep's runs are too short to prove anything, so both are made again at four times the n. */
    private Optional<String> retried(InputSpec larger) {
        sweeps.counter.count(List.of(larger));
        return sweeps.counter
                .run(larger)
                .map(counted -> Suspicion.longestPlain(cpu(counted)) + 1)
                .flatMap(seconds -> compared(sweeps.runs.plain(larger, seconds)));
    }

    private Optional<String> compared(Run plain) {
        return sweeps.counter
                .run(sweeps.runs.problem.ordinaryInput(plain.n()))
                .flatMap(counted -> Suspicion.slowerUncounted(cpu(plain), cpu(counted)));
    }

    private Stream<Run> plainRuns() {
        return Stream.concat(sweeps.timed().runs().stream(), sweeps.timed().stoppedBy().stream());
    }

    private static double cpu(Run run) {
        return run.usage().cpuSeconds();
    }
}
